"""The Jinja environment of every page. It escapes every value."""

from jinja2 import Environment, PackageLoader, StrictUndefined

from indexhouse import formats
from indexhouse.console import count_of


def environment() -> Environment:
    templates = Environment(
        loader=PackageLoader("indexhouse.report"),
        autoescape=True,
        undefined=StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
    )
    templates.filters.update(
        number=formats.number,
        figure=formats.figure,
        short=formats.short,
        percent=formats.percent,
        change=formats.change,
        words=formats.words,
        count_of=count_of,
    )
    return templates
