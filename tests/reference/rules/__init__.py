"""Index definitions, each taken as the dict that its YAML file holds.

The factor library's values come from the SQL's side and so go unchecked.
"""
