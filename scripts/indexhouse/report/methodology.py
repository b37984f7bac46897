"""Writes a methodology for each index."""

from functools import cache

from jinja2 import Environment

from indexhouse.marts import Row
from indexhouse.project import seed_rows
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
    policies = {row["policy"]: row for row in seed_rows("reference/policies.csv")}
    templates.globals.update(root="../", models=models)
    graph_of = cache(lambda folder: _path_to_the_level(Group(folder), models))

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
    return pages


def _policy(like: dict[str, str], treatments: list[str]) -> dict[str, str]:
    policy = like | dict(each.split(": ") for each in treatments)
    return policy if policy.get("halt") == "remove" else policy | {"halt_removal_days": ""}


def _path_to_the_level(group: Group, models: dict[str, Step]) -> Graph:
    """The group's steps that lead to a level, between the groups before and after them."""
    level = models["fct_index_levels"]
    leading = upstream([level])
    before = upstream(filter(group.holds, leading))
    after = {step for step in leading if step.group.path[0] in ("targets", "calculation")}
    return draw(before | after | {level}, group)
