"""Finds the security in a download's name: QUIL in quil_us_d.csv or QUIL.US.csv."""

import re
from collections import defaultdict
from collections.abc import Iterable
from dataclasses import replace

from indexhouse.loading.folder import InputFile

_ALWAYS_CUT = re.compile(
    r"^(daily_adjusted_|daily_|WIKI[-_]|(?i:dividends?|splits?)[ _-])(?=.)"
    r"|(?<=.)([ _.-]+(?i:dividends?|splits?|actions))?( \(\d+\))?$"
)
# What vendors add to a ticker. Other short or capital words mark a class or a listing: B, WS, TO.
_ADDED = re.compile(r"(?i:us|1d|nyse|nasdaq|bats|amex)|\d+|(?=.*[a-z]).{3,}")
_STOOQ_END = re.compile(r"(?<=_us)_[dwm]\b")


def with_ids(files: list[InputFile], named_elsewhere: Iterable[str]) -> list[InputFile]:
    """Work out the id of each file from its name, for use if it has no column of ids.

    First, what vendors add is removed: daily_adjusted_, WIKI-, _dividends, " (1)" and the like. If
    the rest is not an id in `named_elsewhere`, the file takes the one id there that fits its name
    and has no file of its own. So elm_us_d.csv, ELM.US.csv and "ELM - Sheet1.csv" are all ELM.
    ELM-B.csv and ELM.TO.csv are not, because they name another share class and another listing.
    """
    ids = set(named_elsewhere)
    cut = [
        replace(each, own_id=_ALWAYS_CUT.sub("", each.own_id))
        if each.own_id and not each.is_known and each.own_id not in ids
        else each
        for each in files
    ]
    by_words = defaultdict(list)
    for each in ids - {file.own_id for file in cut}:
        by_words[tuple(_words(each.casefold()))].append(each)
    found = []
    for file in cut:
        is_settled = file.is_known or not file.own_id or file.own_id in ids
        fits = [] if is_settled else _fits(file.own_id or "", by_words)
        own_id = fits[0] if len(fits) == 1 else file.own_id
        found.append(replace(file, own_id=own_id, is_known=file.is_known or own_id in ids))
    return found


def _words(name: str) -> list[str]:
    return re.findall(r"[^\W_]+", name)


def _fits(name: str, by_words: dict[tuple[str, ...], list[str]]) -> list[str]:
    """The ids that the name starts with or, failing those, that it holds in capitals."""
    words = _words(_STOOQ_END.sub("", name))
    for start in range(len(words)):
        fits = [
            each
            for end in range(start + 1, len(words) + 1)
            if all(map(_ADDED.fullmatch, words[:start] + words[end:]))
            if not start
            or ("".join(words[start:end]).isupper() and not _ADDED.fullmatch(words[start]))
            for each in by_words.get(tuple(word.casefold() for word in words[start:end]), ())
        ]
        if fits:
            return fits
    return []
