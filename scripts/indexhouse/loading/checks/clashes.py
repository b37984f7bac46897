"""Finds the column that tells apart two rows with one key."""

from collections import Counter

from indexhouse.loading.checks.unread import unread_positions
from indexhouse.loading.layouts.guesses import kind_of
from indexhouse.loading.layouts.layout import Layout
from indexhouse.loading.layouts.records import data_rows
from indexhouse.loading.values.cells import as_text
from indexhouse.loading.values.names import shown


def telling_column(layout: Layout, numbers: tuple[int, int]) -> str | None:
    """The end of the refusal, if the rows of these numbers differ in a column of words."""
    said, [series, *_] = layout.sheet.said, layout.series
    both = [cells for number, cells in data_rows(layout, []) if number in numbers]
    currency = [series.positions["currency"]] if "currency" in series.positions else []
    for at in unread_positions(layout) + currency:
        values, title = [as_text(cells[at]) for cells in both], layout.titles[at]
        is_flag = all(len(each) == 1 for each in values)
        if len(set(values)) == 1 or not (is_flag or kind_of(values) == "string"):
            continue
        told = f"They differ in the column {title}, as {' and '.join(map(shown, values))}."
        id_name = layout.table.columns[0].name
        counts = Counter(as_text(cells[at]) for _, cells in data_rows(layout, []))
        kept = max(values, key=counts.__getitem__)
        if id_name in series.constants and id_name not in said.set:
            entry = said.block(columns={title: id_name})
            return f"{told} No id column was found: if that is it, name it {id_name}.{entry}"
        return f"{told} Delete the rows that are not wanted.{said.block(only={title: kept})}"
    return None
