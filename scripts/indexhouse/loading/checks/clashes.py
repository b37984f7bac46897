"""Finds the column that tells apart two rows with one key."""

from collections import Counter

from indexhouse.loading.checks.unread import unread_positions
from indexhouse.loading.layouts.guesses import kind_of
from indexhouse.loading.layouts.layout import Layout
from indexhouse.loading.layouts.records import data_rows
from indexhouse.loading.values.cells import as_text
from indexhouse.loading.values.names import shown


def telling_column(layout: Layout, numbers: tuple[int, int]) -> str | None:
    """The end of the error about two rows with one key, if a column of words tells them apart.

    For example, the NSE lists one stock on one day under both the `Series` EQ and BL.
    """
    said, [series, *_] = layout.sheet.said, layout.series
    both = [cells for number, cells in data_rows(layout, []) if number in numbers]
    currency = [series.positions["currency"]] if "currency" in series.positions else []
    for at in unread_positions(layout) + currency:
        values, title = [as_text(cells[at]) for cells in both], layout.titles[at]
        is_flag = all(len(each) == 1 for each in values)
        if len(set(values)) == 1 or not (is_flag or kind_of(values) == "string"):
            continue
        told = (
            f"They also differ in the column {title}, which has {' and '.join(map(shown, values))}."
        )
        id_name = layout.table.columns[0].name
        counts = Counter(as_text(cells[at]) for _, cells in data_rows(layout, []))
        kept = max(values, key=counts.__getitem__)
        if id_name in series.constants and id_name not in said.set:
            entry = said.block(columns={title: id_name})
            return (
                f"{told} No id column was found, so the file's name was used as the id. If "
                f"{title} holds the ids, rename it {id_name}.{entry}"
            )
        return f"{told} Delete the rows that you do not want.{said.block(only={title: kept})}"
    return None
