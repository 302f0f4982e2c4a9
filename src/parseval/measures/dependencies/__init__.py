"""The dependency scorer: the measures of the Universal Dependencies scorer, and the older conventions."""
