"""The formats with a relation on each line."""
