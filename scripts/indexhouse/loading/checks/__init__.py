"""Checks a loaded table, and reports what was not read."""
