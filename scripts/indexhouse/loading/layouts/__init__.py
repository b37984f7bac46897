"""Finds what a sheet holds, and takes its rows into a table."""
