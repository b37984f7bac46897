"""Build the same inputs with a release and with the checkout, and list where the marts differ."""

import argparse
import hashlib
import os
import subprocess
import sys
import tempfile
from pathlib import Path

from releases.checkout import ROOT, command_of, unpacked
from releases.marts import differences


def cases(release: Path, folders: list[Path]) -> dict[str, list[str | Path]]:
    """The options of each build. The release's own examples serve, since it can read them."""
    starter = release / "starter"
    if not starter.exists():
        subprocess.run([*command_of(release), "init", starter], check=True, capture_output=True)
    if real := os.environ.get("INDEXHOUSE_REAL_DATA"):
        found = {file.parent for file in Path(real).glob("cases/*/prices.*")}
        folders = [*folders, *sorted(found), Path(real, "market")]
    return {
        "demo": [],
        "examples": ["--definitions", release / "examples"],
        "starter": ["--data", starter],
        **{folder.name: ["--data", folder.resolve()] for folder in folders},
    }


def refusal(program: Path, options: list[str | Path], warehouse: Path) -> str | None:
    """Build, and return what the command said if it failed."""
    command = [*command_of(program), "build", *options, "--warehouse", warehouse]
    result = subprocess.run(command, capture_output=True, text=True)
    return result.stderr if result.returncode else None


def kept_build(release: Path, options: list[str | Path]) -> Path:
    """Where the release's warehouse stays for as long as the input files do not change."""
    files = sorted(file for each in options if isinstance(each, Path) for file in each.rglob("*"))
    stamps = [(file, file.stat().st_size, file.stat().st_mtime_ns) for file in files]
    return release / f"{hashlib.sha256(repr([options, stamps]).encode()).hexdigest()[:16]}.duckdb"


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("release", help="A commit.")
    parser.add_argument("folders", nargs="*", type=Path, help="Further input folders.")
    parser.add_argument("--only", nargs="+", metavar="CASE", help="Such as demo or market.")
    arguments = parser.parse_args()

    release, count = unpacked(arguments.release), 0
    chosen = cases(release, arguments.folders)
    if unknown := set(arguments.only or ()) - set(chosen):
        parser.error(f"There is no case {min(unknown)}. Choose from: {', '.join(chosen)}.")
    for name in arguments.only or chosen:
        old = kept_build(release, chosen[name])
        if not old.exists() and (said := refusal(release, chosen[name], old)):
            if "--data" not in chosen[name]:
                sys.exit(f"The release cannot build the case {name}:\n{said}")
            print(f"{name}: not compared, because the release refuses it.", flush=True)
            continue
        with tempfile.TemporaryDirectory() as scratch:
            new = Path(scratch, "indexhouse.duckdb")
            said = refusal(ROOT, chosen[name], new)
            lines = [f"The checkout refuses it:\n{said}"] if said else list(differences(old, new))
        count += len(lines)
        print(f"{name}: {len(lines):,} differences.", *lines, sep="\n  ", flush=True)
    sys.exit(bool(count))


if __name__ == "__main__":
    main()
