"""A message names a flag to the user of the command, and an argument to a caller of the API."""

import pytest

import indexhouse
from indexhouse.flags import as_command, for_caller


@pytest.mark.parametrize(
    ("message", "expected"),
    [
        ("Add --date-order dmy or --decimal.", 'Add `date_order="dmy"` or `decimal=`.'),
        ("--strict stops on data issues.", "`strict=True` stops on data issues."),
        ("Run `indexhouse issues --since 2020-01-02`.", None),
        ("The index's id 'A --strict' is in b--data.csv, like --data-folder.", None),
    ],
)
def test_only_flags_become_arguments(message, expected):
    assert for_caller(message) == (expected or message)
    with as_command():
        assert for_caller(message) == message


@pytest.mark.parametrize(
    ("call", "argument"),
    [
        (lambda: indexhouse.open("absent.duckdb"), "warehouse="),
        (lambda: indexhouse.build(date_order="ymd"), "date_order="),
        (lambda: indexhouse.Market(closes="raw"), "closes="),
    ],
)
def test_an_error_of_the_api_names_no_flag(call, argument):
    with pytest.raises(indexhouse.InputError, match=argument) as caught:
        call()
    assert "--" not in str(caught.value)
