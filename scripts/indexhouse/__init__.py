"""The command that drives the Indexhouse dbt project."""

__version__ = "0.1.0"
