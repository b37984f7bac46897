"""Reads the fenced blocks of the manual, so that tests can run them as they are written."""

import re
import shlex
import subprocess
import sys
from dataclasses import dataclass
from pathlib import Path
from textwrap import dedent

from support import COMMAND, DBT, ROOT, environment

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
        Block(
            each[1], each[2] or "", dedent(each[3]), text[each.end() :].strip().partition("\n\n")[0]
        )
        for each in FENCE.finditer(text)
    ]


def texts(page, language):
    return [block.text for block in blocks(page) if block.language == language]


def in_a_shell(script, folder, command=COMMAND, env=None):
    """Run a block with `command` as `indexhouse`, insist on success, and return its output."""
    programs = {
        "indexhouse": command,
        "python": [sys.executable],
        "dbt": [sys.executable, "-c", DBT],
    }
    functions = [f'{name}() {{ {shlex.join(map(str, x))} "$@"; }}' for name, x in programs.items()]
    result = subprocess.run(
        ["bash", "-exc", "\n".join([*functions, script])],
        cwd=folder,
        env=env or environment(),
        capture_output=True,
        text=True,
    )
    assert result.returncode == 0, result.stdout + result.stderr
    return result.stdout
