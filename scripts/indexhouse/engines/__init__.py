"""The databases that a build can run on, and how a result is published."""
