"""Writes the manual's reference pages from their declarations. `make docs` runs it."""
