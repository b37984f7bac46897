"""Writes the way into the lineage, a page for each group and each step, and the search's list."""

import json
from functools import cache

from jinja2 import Environment
from markupsafe import Markup
from pygments import highlight
from pygments.formatters import HtmlFormatter
from pygments.lexers.templates import SqlJinjaLexer

from indexhouse.engines.plan import Kind
from indexhouse.project import project_dir
from indexhouse.report.folder import LINEAGE, QUERIES
from indexhouse.report.lineage.graph import draw
from indexhouse.report.lineage.reading import Lineage
from indexhouse.report.lineage.steps import Group, Step

SEED_LINES_SHOWN = 200


def render_lineage(templates: Environment, lineage: Lineage) -> dict[str, str]:
    templates.filters["highlighted"] = _highlighted
    steps = lineage.steps

    def render(name: str, root: str = "../", **values: object) -> str:
        template = templates.get_template(f"lineage/{name}.html")
        return template.render(root=root, project=lineage, **values)

    pages = {
        LINEAGE: render("project", root="", graph=draw(steps, Group(()))),
        QUERIES: render("queries"),
        "assets/steps.js": _search_list(steps),
    }
    for group in {group for step in steps for group in step.group.trail}:
        inside = [step for step in steps if group.holds(step)]
        pages[group.page] = render(
            "group",
            group=group,
            graph=draw(inside, group),
            reads=_other_groups([p for step in inside for p in step.parents], group),
            read_by=_other_groups([c for step in inside for c in step.children], group),
        )
    for step in steps:
        pages[step.page] = render("step", step=step, text=_text_of(step))
    return pages


def _other_groups(steps: list[Step], group: Group) -> list[Group]:
    outside = (step for step in steps if not group.holds(step))
    return sorted({step.group_apart_from(group) or step.group for step in outside})


def _text_of(step: Step) -> str:
    """The file of a model, or the first rows of a seed."""
    if step.node.kind == Kind.INPUT:
        return ""
    lines = (project_dir() / step.node.file).read_text("utf-8").splitlines()
    if step.node.kind == Kind.SEED and lines[SEED_LINES_SHOWN:]:
        lines[SEED_LINES_SHOWN:] = [f"... and {len(lines) - SEED_LINES_SHOWN:,} more rows"]
    return "\n".join(lines)


def _search_list(steps: list[Step]) -> str:
    """A script, because a page that is opened from disk may not fetch data."""
    rows = [
        [step.name, step.node.schema, step.page, [name for name, *_ in step.columns]]
        for step in steps
    ]
    return f"const STEPS = {json.dumps(rows, separators=(',', ':'))};"


@cache
def _highlighted(sql: str) -> Markup:
    return Markup(highlight(sql, SqlJinjaLexer(), HtmlFormatter(nowrap=True)))
