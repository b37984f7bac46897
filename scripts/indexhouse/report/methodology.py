"""Writes a methodology for each index, and a page for each step and each folder of steps."""

from functools import cache
from typing import Any

from jinja2 import Environment
from markupsafe import Markup
from pygments import highlight
from pygments.formatters import HtmlFormatter
from pygments.lexers.templates import SqlJinjaLexer

from indexhouse.marts import Row
from indexhouse.project import project_dir, seed_rows
from indexhouse.report.graphs import Graph, draw
from indexhouse.report.rules import Methodology
from indexhouse.report.steps import Folder, Step, folder_page, read_steps, upstream

SEED_LINES_SHOWN = 200


def render_methodologies(
    templates: Environment,
    indices: list[Row],
    methodologies: dict[str, Methodology],
    manifest: dict[str, Any],
) -> dict[str, str]:
    steps = read_steps(manifest)
    models = {step.name: step for step in steps if step.kind == "model"}
    policies = {row["policy"]: row for row in seed_rows("reference/policies.csv")}
    templates.globals.update(root="../", models=models, folder_page=folder_page)
    templates.filters["highlighted"] = _highlighted
    graph_of = cache(lambda folder: _path_to_the_level(folder, models))

    pages = {}
    for index in indices:
        own = ("families", index["family"]) if index["policy"] else ("calculation", "indices")
        like, *treatments = (index["policy"] or "").split(", ")
        pages[index["methodology"]] = templates.get_template("methodology.html").render(
            index=index,
            method=methodologies[index["strategy_id"]],
            policy=_policy(policies.get(like, {}), treatments),
            graph=graph_of(own),
        )
    for step in steps:
        pages[step.page] = templates.get_template("step.html").render(step=step, rows=_rows(step))
    for folder in {step.folder[: n + 1] for step in steps for n in range(len(step.folder))}:
        inside = [step for step in steps if step.is_in(folder)]
        pages[folder_page(folder)] = templates.get_template("folder.html").render(
            folder=folder,
            graph=draw(inside, folder),
            steps=[step for step in inside if step.folder == folder],
            folders=sorted({s.folder[: len(folder) + 1] for s in inside} - {folder}),
            reads=sorted({p.folder[:1] for s in inside for p in s.parents} - {folder[:1]}),
        )
    return pages


def _policy(like: dict[str, str], treatments: list[str]) -> dict[str, str]:
    policy = like | dict(each.split(": ") for each in treatments)
    return policy if policy.get("halt") == "remove" else policy | {"halt_removal_days": ""}


def _path_to_the_level(folder: Folder, models: dict[str, Step]) -> Graph:
    """The folder's steps that lead to a level, between the layers before and after them."""
    level = models["fct_index_levels"]
    leading = upstream([level])
    before = upstream([step for step in leading if step.is_in(folder)])
    after = {step for step in leading if step.folder[0] in ("targets", "calculation")}
    return draw(before | after | {level}, folder)


def _rows(step: Step) -> list[str]:
    """A seed's text."""
    file = project_dir() / step.file
    lines = file.read_text("utf-8").splitlines() if step.kind == "seed" else []
    more = [f"... and {len(lines) - SEED_LINES_SHOWN:,} more rows"]
    return lines[:SEED_LINES_SHOWN] + more * (len(lines) > SEED_LINES_SHOWN)


@cache
def _highlighted(sql: str) -> Markup:
    return Markup(highlight(sql, SqlJinjaLexer(), HtmlFormatter(nowrap=True)))
