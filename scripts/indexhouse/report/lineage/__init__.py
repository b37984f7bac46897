"""The lineage: the plan's steps in groups, with a page for each."""
