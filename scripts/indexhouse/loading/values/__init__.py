"""Reads cells and columns as dates, numbers and names."""
