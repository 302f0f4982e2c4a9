"""How bracket scores and single trees are shown."""
