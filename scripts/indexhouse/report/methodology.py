"""Writes a methodology for each index."""

from functools import cache

from jinja2 import Environment

from indexhouse.marts import Row
from indexhouse.report.lineage.graph import Graph, draw
from indexhouse.report.lineage.steps import Group, Step, upstream
from indexhouse.report.rules import Methodology


def render_methodologies(
    templates: Environment,
    indices: list[Row],
    methodologies: dict[str, Methodology],
    steps: list[Step],
) -> dict[str, str]:
    models = {step.name: step for step in steps}
    templates.globals.update(root="../", models=models)
    graph_of = cache(lambda folder: _path_to_the_level(Group(folder), models))

    pages = {}
    for index in indices:
        own = ("families", index["family"]) if index["policy"] else ("calculation", "indices")
        pages[index["methodology"]] = templates.get_template("methodology.html").render(
            index=index,
            method=methodologies[index["index_id"]],
            graph=graph_of(own),
        )
    return pages


def _path_to_the_level(group: Group, models: dict[str, Step]) -> Graph:
    """The group's steps that lead to a level, between the groups before and after them."""
    level = models["fct_index_levels"]
    leading = upstream([level])
    before = upstream(filter(group.holds, leading))
    after = {step for step in leading if step.group.path[0] in ("targets", "calculation")}
    return draw(before | after | {level}, group)
