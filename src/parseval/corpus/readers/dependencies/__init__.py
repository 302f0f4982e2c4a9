"""The formats with a word and its head on each line."""
