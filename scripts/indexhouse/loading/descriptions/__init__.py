"""Reads files.yml, in which the user says what a file is."""
