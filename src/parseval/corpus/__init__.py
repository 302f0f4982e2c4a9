"""Bytes to sentences: decoding, format detection, one reader per format, and pairing."""
