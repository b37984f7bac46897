"""Builds the manual as a site, with Sphinx."""
