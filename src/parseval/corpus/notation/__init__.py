"""How one tree or one relation is written. The readers share these."""
