"""Benchmarks. Each compares whole runs made side by side, and prints the ratio."""
