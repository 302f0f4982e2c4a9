"""Sentences that come as Python objects and not as files."""
