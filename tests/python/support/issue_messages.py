"""A check that any built warehouse can be given."""

from support import query


def assert_messages_are_whole(warehouse):
    """A message that lacks one of its facts falls back on the kind's explanation."""
    broken = """select issue, message from marts.fct_data_issues
        where message is null or contains(message, explanation)"""
    assert query(warehouse, broken) == []
