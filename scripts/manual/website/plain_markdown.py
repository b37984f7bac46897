"""A Sphinx extension that lets the pages stay plain GitHub Markdown, with no directives."""

import re
from collections.abc import Iterator
from html import escape
from pathlib import Path
from typing import Any
from urllib.parse import quote

from docutils import nodes
from pygments.lexers import TextLexer, find_lexer_class_for_filename
from sphinx import addnodes
from sphinx.application import Sphinx
from sphinx.highlighting import PygmentsBridge
from sphinx.util.osutil import relative_uri

NOT_SOURCE = re.compile(r"\..*|__pycache__|target|logs|dbt_packages|.*\.duckdb")
# The files and folders of the checkout that pages link to. Each gets a page of its own.
linked: set[Path] = set()


def setup(app: Sphinx) -> None:
    app.add_lexer("csv", TextLexer)
    app.connect("source-read", add_navigation)
    app.connect("doctree-read", show_file_names)
    # Before Sphinx collects the linked files as downloads.
    app.connect("doctree-read", link_to_the_checkout, priority=100)
    app.connect("html-collect-pages", pages_of_the_checkout)
    app.connect("build-finished", add_front_door)


def add_navigation(app: Sphinx, name: str, source: list[str]) -> None:
    """The sidebar is the home page's own list: its headings, and the links under each."""
    if name == app.config.root_doc:
        for section in source[0].split("\n## ")[1:]:
            heading = section.partition("\n")[0]
            links = re.findall(r"^- \[(.+?)\]\(([^)#]+\.md)\)", section, re.MULTILINE)
            entries = "".join(f"{title} <{path}>\n" for title, path in links)
            source[0] += f"\n```{{toctree}}\n:hidden:\n:caption: {heading}\n\n{entries}```\n"
    elif name == "README":
        app.env.metadata[name]["orphan"] = True


def show_file_names(app: Sphinx, tree: nodes.document) -> None:
    """A fence such as ```yaml title="calm.yml" gets that name as its caption."""
    lines = app.env.doc2path(app.env.docname).read_text("utf-8").splitlines()
    for block in list(tree.findall(nodes.literal_block)):
        if title := re.search(r'```\w+ title="(.+)"', lines[(block.line or 1) - 1]):
            box = nodes.container(literal_block=True, classes=["literal-block-wrapper"])
            block.replace_self(box)
            box += [nodes.caption(text=title[1]), block]
            tree.set_id(box)


def link_to_the_checkout(app: Sphinx, tree: nodes.document) -> None:
    """A link to an example, a model or a folder leads to a page that shows it, as on GitHub."""
    here = app.env.docname
    for link in [*tree.findall(addnodes.download_reference), *tree.findall(addnodes.pending_xref)]:
        target = link["reftarget"].partition("#")[0]
        if link["refdomain"] != "doc":
            path = ((app.srcdir / here).parent / target).resolve()
        elif target not in app.env.found_docs:
            path = app.srcdir / f"{target}.md"
        else:
            continue
        if path.exists() and path.is_relative_to(app.srcdir):
            linked.add(path)
            uri = relative_uri(here, _page_of(app, path)) + ".html"
            link.replace_self(nodes.reference("", "", *link.children, refuri=quote(uri)))


def _page_of(app: Sphinx, path: Path) -> str:
    return f"files/{path.relative_to(app.srcdir).as_posix()}"


def pages_of_the_checkout(app: Sphinx) -> Iterator[tuple[str, dict[str, Any], str]]:
    for path in sorted({each for start in linked for each in _with_contents(start)}):
        if path.is_dir():
            items = (
                f'<li><a href="{quote(f"{path.name}/{x.name}")}.html">{escape(x.name)}</a></li>'
                for x in _contents(path)
            )
            body = f"<ul>{''.join(items)}</ul>"
        else:
            lexer = find_lexer_class_for_filename(path.name) or TextLexer
            text = path.read_text("utf-8", errors="replace")
            body = PygmentsBridge().highlight_block(text, lexer.aliases[0], force=True)
        title = escape(path.relative_to(app.srcdir).as_posix())
        yield _page_of(app, path), {"title": title, "body": f"<h1>{title}</h1>{body}"}, "page.html"


def _contents(path: Path) -> list[Path]:
    found = path.iterdir() if path.is_dir() else ()
    return sorted(each for each in found if not NOT_SOURCE.fullmatch(each.name))


def _with_contents(path: Path) -> Iterator[Path]:
    yield path
    for each in _contents(path):
        yield from _with_contents(each)


def add_front_door(app: Sphinx, error: Exception | None) -> None:
    if not error:
        redirect = f'<meta http-equiv="refresh" content="0; url={app.config.root_doc}.html">\n'
        (app.outdir / "index.html").write_text(redirect, encoding="utf-8")
