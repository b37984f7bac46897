"""Finds the files of each table in an input folder."""

import re
from dataclasses import dataclass
from pathlib import Path, PurePath
from urllib.parse import unquote

from indexhouse.errors import InputError
from indexhouse.loading import declaration
from indexhouse.loading.declaration import input_tables
from indexhouse.loading.imported import importer_of
from indexhouse.loading.issues import Issue
from indexhouse.loading.values.names import nearest, plain

_READABLE = re.compile(r"(\.(csv|tsv|psv|tab|txt|dat|parquet|pq|xlsx|xlsm))+(\.gz)?$|\.gz$", re.I)
_OTHER_DATA = re.compile(r"\.(xls|xlsb|ods|numbers|jsonl?|zip|bz2|xz|zst|feather|arrow)$", re.I)
DEFINITIONS = "indices"
SETTINGS_FILES = ("market.yml", "market.yaml")
DESCRIPTIONS_FILES = ("files.yml", "files.yaml")
# Files that people name after their content.
_MEANT = {
    "actions": "corporate_actions",
    "weights": "baskets",
    "fx": "fx_rates",
    "overrides": "strategy_overrides",
    "universe": "universe_members",
}


@dataclass(frozen=True)
class InputFile:
    path: Path
    # As messages and the record of the build give it.
    name: str
    # In a table's sub-folder: the id to use when the file has no column for one.
    own_id: str | None = None
    # Whether that id is confirmed, by a folder such as ticker=X or by another table.
    is_known: bool = False
    # It was saved from a frame, and is in no folder of the user's.
    is_frame: bool = False


def find_files(folder: Path, issues: list[Issue]) -> dict[str, list[InputFile]]:
    if not folder.is_dir():
        raise InputError(f"{folder} is not a folder. Name the folder that holds prices.csv.")
    entries, strays = _by_table(folder)
    for table, found in entries.items():
        own = [entry.name for entry in found if not _holds_only_imports(entry)]
        if own[1:]:
            raise InputError(
                f"{own[0]} and {own[1]} are both named after the table {table}. Remove one of "
                f"them, or put all of the table's files in one sub-folder named {table}."
            )
    for entry in strays:
        _report_stray(entry, entries, issues)
    return {
        table: [file for entry in entries[table] for file in _files(entry, folder, table, issues)]
        for table in (each.name for each in input_tables())
        if table in entries
    }


def unmatched_names(folder: Path) -> list[str]:
    """The files and sub-folders that may hold data, but are not named after a table."""
    return [stored_name(entry.name) for entry in _by_table(folder)[1]]


def _by_table(folder: Path) -> tuple[dict[str, list[Path]], list[Path]]:
    """The folder's entries that are named after each table, and the others."""
    tables = {plain(table.name): table.name for table in input_tables()}
    tables |= {"eurofxrefhist": "fx_rates", "eurofxref": "fx_rates"}
    entries: dict[str, list[Path]] = {}
    strays = []
    for entry in sorted(filter(_may_hold_data, folder.iterdir())):
        table = tables.get(plain(_stem(entry)))
        if entry.is_dir() and plain(entry.name) == DEFINITIONS:
            continue
        if table is None or _OTHER_DATA.search(entry.name):
            strays.append(entry)
        else:
            entries.setdefault(table, []).append(entry)
    return entries, strays


def find_named(folder: Path, names: tuple[str, ...]) -> InputFile | None:
    """The one file that has one of these names, in any case."""
    found = sorted(each for each in folder.iterdir() if each.name.lower() in names)
    if found[1:]:
        raise InputError(
            f"{folder} has both {found[0].name} and {found[1].name}, but only one of them can be "
            "read. Put their contents in one file, and remove the other."
        )
    return InputFile(found[0], found[0].name) if found else None


def meant_table(name: str) -> str | None:
    """The table that a file or sheet of this name probably holds."""
    stem, tables = plain(name), [table.name for table in input_tables()]
    return (
        _MEANT.get(stem)
        or nearest(stem, tables, cutoff=0.8)
        or next((table for table in tables if stem.startswith(plain(table))), None)
        or ("fx_rates" if stem.startswith("eurofxref") else None)
        or ("corporate_actions" if re.search("dividends|splits|^dividend$|^split$", stem) else None)
    )


def is_aside(entry: PurePath) -> bool:
    """Whether this is a README, or a file that an editor, an archiver or Spark left behind."""
    name = entry.name.lower()
    return name.startswith(
        (".", "~$", "__macosx", "_success", "readme", "thumbs.db", "desktop.ini")
    )


def _may_hold_data(entry: Path) -> bool:
    is_named_so = _READABLE.search(entry.name) or _OTHER_DATA.search(entry.name)
    return not is_aside(entry) and bool(entry.is_dir() or is_named_so or not entry.suffix)


def _holds_only_imports(entry: Path) -> bool:
    return entry.is_dir() and all(is_aside(each) or importer_of(each) for each in entry.iterdir())


def _stem(entry: Path) -> str:
    return _OTHER_DATA.sub("", _READABLE.sub("", entry.name))


def _report_stray(entry: Path, found: dict[str, list[Path]], issues: list[Issue]) -> None:
    """Deal with a file whose name is close to a table's, such as corporate_action.csv.

    If that table has no file, the build stops, since it would otherwise run without data that the
    user meant to give. If it has one, the stray file is reported as `file_not_read`.
    """
    meant = meant_table(_stem(entry))
    if meant in found:
        issues.append(
            Issue(meant, None, None, "file_not_read", stored_name(entry.name), "set_aside")
        )
    elif meant and _OTHER_DATA.search(entry.name):
        raise _other_format(entry.name)
    elif meant:
        raise InputError(
            f"{entry.name} is not the name of an input table, but it looks meant for the table "
            f"{meant}, which has no file. If it is, rename it "
            f"{meant}{entry.name.removeprefix(_stem(entry))}, or move it into a sub-folder named "
            f"{meant}, which can hold several files. If not, move it out of the input folder."
        )


def _files(entry: Path, folder: Path, table: str, issues: list[Issue]) -> list[InputFile]:
    if not entry.is_dir():
        return [InputFile(entry, entry.name)]
    files = []
    for path in sorted(each for each in entry.iterdir() if not is_aside(each)):
        name = stored_name(path.relative_to(folder).as_posix())
        if path.is_dir():
            files += _files(path, folder, table, issues)
        elif not _may_hold_data(path):
            issues.append(Issue(table, None, None, "file_not_read", name, "set_aside"))
        elif _OTHER_DATA.search(path.name):
            raise _other_format(name)
        else:
            partition = _partition_id(name, table)
            files.append(
                InputFile(path, name, partition or stored_name(_stem(path)), bool(partition))
            )
    return files


def _partition_id(name: str, table: str) -> str | None:
    """The id in the name of a Hive folder: BRK/B in ticker=BRK%2FB, or 14593 in permno=14593."""
    folders = {plain(key): value for key, value in re.findall(r"(?<=/)([^/=]+)=([^/]+)(?=/)", name)}
    headers = declaration.table(table).columns[0].plain_headers
    return next((unquote(folders[header]) for header in headers if header in folders), None)


def stored_name(text: str) -> str:
    """A file name that can be stored, even if its bytes are not UTF-8."""
    return text.encode(errors="replace").decode()


def cannot_read(name: str, error: OSError) -> InputError:
    return InputError(
        f"{name} cannot be read: {error.strerror}. Check that it exists, that you have permission "
        "to read it, and that no other program has locked it."
    )


def _other_format(name: str) -> InputError:
    suffix = PurePath(name).suffix.lower()
    is_archive = suffix in (".zip", ".bz2", ".xz", ".zst")
    remedy = (
        "Unpack it, and remove the archive" if is_archive else "Save it as CSV, Parquet or .xlsx"
    )
    return InputError(f"{name} is a {suffix} file, which Indexhouse cannot read. {remedy}.")
