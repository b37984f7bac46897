"""Runs an earlier release beside the checkout."""
