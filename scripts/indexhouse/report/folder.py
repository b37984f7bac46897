"""Puts the site in a folder, where it replaces or removes only files that it wrote itself.

Each file ends in a seal: a checksum of its name and text. A file that the user has written, edited
or renamed has no valid seal.
"""

import hashlib
import re
from collections.abc import Collection, Mapping
from pathlib import Path

from indexhouse.console import first_few
from indexhouse.errors import InputError
from indexhouse.output import draft_folder

FACTSHEETS, METHODOLOGIES, ISSUES, STEPS = "factsheets", "methodology", "issues", "steps"
LINEAGE, ALL_ISSUES, QUERIES = "lineage.html", "issues.html", f"{STEPS}/worked-queries.html"
PLAIN_NAME = re.compile(r"(?!(con|prn|aux|nul|com\d|lpt\d)$)[a-z0-9][\w-]{0,79}", re.A | re.I)


def page_names(index_ids: Collection[str]) -> dict[str, str]:
    """A file name for each id that is safe in a link and distinct on any file system."""
    folded = [index_id.casefold() for index_id in index_ids]

    def name(index_id: str) -> str:
        if PLAIN_NAME.fullmatch(index_id) and folded.count(index_id.casefold()) == 1:
            return f"{index_id}.html"
        letters = "-".join(re.findall(r"\w+", index_id, re.A))[:60] or "index"
        # No plain name has a tilde.
        return f"{letters}~{hashlib.sha256(index_id.encode()).hexdigest()[:12]}.html"

    return {index_id: name(index_id) for index_id in index_ids}


def check_vacant(out: Path, names: Collection[str]) -> None:
    taken = [
        name
        for name in sorted(names)
        if ((out / name).exists() or (out / name).is_symlink()) and not _is_ours(out, name)
    ]
    if taken:
        raise InputError(
            f"The site would replace files in {out} that it did not write, or that have been "
            f"edited since: {first_few(taken, 3)}. Move them, or choose another --out."
        )


def write_site(out: Path, files: Mapping[str, str]) -> None:
    """Write `files`, and remove those of an earlier site that it has no more."""
    with draft_folder(out) as draft:
        for name, text in files.items():
            body = text.encode()
            (draft / name).parent.mkdir(exist_ok=True)
            (draft / name).write_bytes(body + _seal(name, body))
        check_vacant(out, files)
    for folder in (FACTSHEETS, METHODOLOGIES, ISSUES, STEPS, "assets"):
        for page in (out / folder).glob("*"):
            name = f"{folder}/{page.name}"
            if name not in files and _is_ours(out, name):
                page.unlink()


def _seal(name: str, body: bytes) -> bytes:
    mark = f"indexhouse report {hashlib.sha256(name.encode(errors='replace') + body).hexdigest()}"
    return (f"\n<!-- {mark} -->\n" if name.endswith(".html") else f"\n/* {mark} */\n").encode()


def _is_ours(out: Path, name: str) -> bool:
    try:
        content = (out / name).read_bytes()
    except OSError:
        return False
    body = content[: -len(_seal(name, b""))]
    return not (out / name).is_symlink() and content == body + _seal(name, body)
