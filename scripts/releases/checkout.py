"""Unpacks a commit of this repository, and gives the command that runs it."""

import subprocess
import sys
import tarfile
import tempfile
from io import BytesIO
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]
# It runs on the packages that are installed for the checkout.
LAUNCH = (
    "import runpy, sys; sys.path.insert(0, sys.argv.pop(1)); "
    "runpy.run_module('indexhouse', run_name='__main__')"
)


def unpacked(commit: str) -> Path:
    """The files of the commit, in a folder under target/ that later calls find again."""
    folder = ROOT / "target/releases" / _git("rev-parse", f"{commit}^{{commit}}").decode().strip()
    if not folder.exists():
        folder.parent.mkdir(parents=True, exist_ok=True)
        draft = Path(tempfile.mkdtemp(dir=folder.parent))
        with tarfile.open(fileobj=BytesIO(_git("archive", folder.name))) as archive:
            archive.extractall(draft, filter="data")
        draft.rename(folder)
    return folder


def command_of(folder: Path) -> list[str]:
    """`indexhouse`, as the files in `folder` define it."""
    return [sys.executable, "-c", LAUNCH, str(folder / "scripts")]


def _git(*arguments: str) -> bytes:
    result = subprocess.run(["git", "-C", ROOT, *arguments], capture_output=True)
    if result.returncode:
        raise SystemExit(f"git {' '.join(arguments)} failed: {result.stderr.decode()}")
    return result.stdout
