"""The command that drives the Indexhouse dbt project."""
