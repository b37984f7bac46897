"""A trial as one page of HTML, and as a notebook shows it."""

from collections.abc import Sequence

import pandas as pd
from jinja2 import Environment

from indexhouse import formats
from indexhouse.desk.comparison import Comparison
from indexhouse.desk.comparison_text import cells_of, changes_of, method_of
from indexhouse.report import line_chart
from indexhouse.report.templating import environment

ROWS_IN_A_NOTEBOOK = 24


def trial_page(comparison: Comparison, warnings: Sequence[str]) -> str:
    growth, against = comparison.growth, comparison.table["against"]
    relative = growth / growth[list(against)].set_axis(growth.columns, axis=1) - 1
    return (
        _templates()
        .get_template("trial.html")
        .render(
            cells=cells_of(comparison.table, comparison.varied),
            method=method_of(comparison),
            changes=list(changes_of(comparison)),
            levels=line_chart.line_chart(100 * growth, formats.short),
            relative=line_chart.line_chart(relative, lambda x: formats.short(100 * x) + "%"),
            warnings=warnings,
            is_synthetic=comparison.is_synthetic,
        )
    )


def notebook_view(statistics: pd.DataFrame, levels: pd.DataFrame, is_synthetic: bool) -> str:
    if statistics.empty:
        return "<p>No series was calculated.</p>"
    shown = statistics.head(ROWS_IN_A_NOTEBOOK).drop(columns="tracking_error", errors="ignore")
    varied = list(statistics.columns[: statistics.columns.get_loc("strategy_id")])
    return (
        _templates()
        .get_template("notebook.html")
        .render(
            cells=cells_of(shown, varied),
            left_out=len(statistics) - len(shown),
            levels=line_chart.line_chart(levels[shown.index].dropna(how="all"), formats.short),
            is_synthetic=is_synthetic,
        )
    )


def _templates() -> Environment:
    templates = environment()
    templates.globals |= {"WIDTH": line_chart.WIDTH, "HEIGHT": line_chart.HEIGHT}
    templates.globals["GREY"] = line_chart.GREY
    return templates
