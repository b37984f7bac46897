"""Compares two sets of levels, each {index_id: {date: level}}."""

from collections import defaultdict
from math import isclose

TOLERANCE = 1e-9


def by_series(rows):
    series = defaultdict(dict)
    for index_id, when, level in rows:
        assert when not in series[index_id], f"{index_id} has two levels on {when}"
        series[index_id][when] = level
    return dict(series)


def differences(actual, expected):
    """For each series that differs, its first wrong, missing or extra level."""
    found = []
    for index_id in sorted(actual.keys() | expected.keys()):
        got, wanted = actual.get(index_id, {}), expected.get(index_id, {})
        for when in sorted(got.keys() | wanted.keys()):
            pair = got.get(when), wanted.get(when)
            if None in pair or not isclose(*pair, rel_tol=TOLERANCE):
                found.append(f"{index_id} on {when}: {pair[0]}, expected {pair[1]}")
                break
    return found
