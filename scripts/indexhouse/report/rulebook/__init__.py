"""Says an index's rules in sentences, with their own numbers."""
