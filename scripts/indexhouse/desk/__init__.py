"""An index desk's commands. They query a published warehouse, and calculate nothing."""
