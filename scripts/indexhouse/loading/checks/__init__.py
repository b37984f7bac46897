"""Judges a loaded table, and lists what was not read."""
