"""Sphinx's settings for `make docs`, whose source folder is the root of the checkout."""

from pathlib import Path

project = "Indexhouse"
extensions = ["myst_parser", "manual.website.plain_markdown"]
root_doc = "docs/README"
# The README is included so that its links are checked too.
include_patterns = ["README.md", "CHANGELOG.md", "CONTRIBUTING.md", "docs/**.md"]
# Without this, Sphinx would walk through every virtual environment.
exclude_patterns = [
    each.name
    for each in Path(__file__).parents[3].iterdir()
    if each.is_dir() and each.name != "docs"
]

myst_heading_anchors = 4
myst_enable_extensions = ["html_image"]
smartquotes = False
highlight_language = "text"
# Pygments cannot colour SQL that has Jinja in it, and then shows it as it is.
suppress_warnings = ["misc.highlighting_failure"]

html_theme = "furo"
html_title = "Indexhouse manual"
html_show_copyright = False
html_copy_source = False
html_use_index = False
