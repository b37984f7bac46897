"""The static site. It lays out what the marts hold, and calculates nothing."""
