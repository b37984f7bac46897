"""Reads the fenced blocks of the manual, so that tests can run them as they are written."""

import re
from dataclasses import dataclass
from pathlib import Path

from support import ROOT

FENCE = re.compile(r'^ *```(\w*)(?: title="(.*?)")?\n(.*?)^ *```$', re.DOTALL | re.MULTILINE)
PAGES = [ROOT / name for name in ("README.md", "CONTRIBUTING.md", "CHANGELOG.md")]
PAGES += sorted((ROOT / "docs").rglob("*.md"))


@dataclass(frozen=True)
class Block:
    language: str
    file: str
    text: str
    paragraph_after: str

    def save(self, folder: Path) -> None:
        (file := folder / self.file).parent.mkdir(parents=True, exist_ok=True)
        file.write_text(self.text, "utf-8")


def blocks(page):
    text = (ROOT / page).read_text("utf-8")
    return [
        Block(*each.groups(""), text[each.end() :].lstrip("\n").partition("\n\n")[0])
        for each in FENCE.finditer(text)
    ]


def texts(page, language):
    return [block.text for block in blocks(page) if block.language == language]
