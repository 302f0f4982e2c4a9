"""Aligning two files of dependencies by the characters of their text."""
