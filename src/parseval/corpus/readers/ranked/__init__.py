"""The formats with several parses, or a score, for each sentence."""
