"""Finds the files that were given, loose or inside zip archives, and opens them with limits.

Any file may be gzipped. One of the SEC's files may unpack to 100 MB, and is read inside its
archive. Any other member of an archive is copied to a temporary file, and may unpack to 64 MB or to
100 times its packed size, whichever is more.
"""

import gzip
import zipfile
import zlib
from collections.abc import Iterator, Sequence
from contextlib import ExitStack, contextmanager
from dataclasses import dataclass
from pathlib import Path, PurePosixPath
from typing import IO, cast

from indexhouse.errors import InputError
from indexhouse.loading.folder import DESCRIPTIONS_FILES, is_aside, stored_name
from indexhouse.loading.formats import limits

# A password or an unknown method of packing is a RuntimeError.
_DAMAGE = (zipfile.BadZipFile, gzip.BadGzipFile, zlib.error, EOFError, RuntimeError)


@dataclass(frozen=True, slots=True)
class Download:
    path: Path
    archive: zipfile.ZipFile | None = None
    member: zipfile.ZipInfo | None = None

    @property
    def name(self) -> str:
        inside = f"/{self.member.filename}" if self.member else ""
        return stored_name(f"{self.path}{inside}")

    @property
    def file_name(self) -> str:
        return self.name.rpartition("/")[2]

    def start(self) -> bytes:
        """The first bytes of the content."""
        with self._content() as content:
            return content.read(4096)

    def read(self, limit: int) -> bytes:
        with self._content() as content:
            whole = content.read(limit + 1)
        if len(whole) > limit:
            raise self._too_large(limit)
        return whole

    def as_file(self, scratch: Path) -> Path:
        """A path that DuckDB can scan. A member's is one scratch file, which the next replaces."""
        if self.member is None:
            self.start()
            return self.path
        limit = max(limits.GZIP_BYTES, limits.GZIP_RATIO * self.member.compress_size)
        with (scratch / "member").open("wb") as copy:
            for block in self._blocks():
                if copy.tell() + len(block) > limit:
                    raise self._too_large(limit)
                copy.write(block)
        return scratch / "member"

    def damaged(self) -> InputError:
        return InputError(
            f"{self.name} is damaged, truncated or protected by a password. Download it again."
        )

    def _blocks(self) -> Iterator[bytes]:
        with self._content() as content:
            while block := content.read(limits.MEGABYTE):
                yield block

    @contextmanager
    def _content(self) -> Iterator[IO[bytes]]:
        if not self.path.is_file():
            raise InputError(f"{self.name} is not a regular file.")
        try:
            with self._open() as file:
                is_packed = file.read(2) == b"\x1f\x8b"
                file.seek(0)
                yield cast(IO[bytes], gzip.GzipFile(fileobj=file)) if is_packed else file
        except _DAMAGE:
            raise self.damaged() from None
        except OSError as error:
            raise InputError(f"{self.name} cannot be read: {error.strerror or error}.") from None

    def _open(self) -> IO[bytes]:
        if self.archive and self.member:
            return self.archive.open(self.member)
        return self.path.open("rb")

    def _too_large(self, limit: int) -> InputError:
        return InputError(
            f"{self.name} unpacks to over {limit // limits.MEGABYTE:,} MB, which is the limit for "
            "such a file. Check that it is the right download."
        )


def find_downloads(
    paths: Sequence[Path], archives: ExitStack, unread: list[str]
) -> Iterator[Download]:
    """Each file once, with folders and archives opened. `unread` gets those that cannot be."""
    for path in paths:
        if not path.exists():
            raise InputError(f"{path} does not exist. Check the path.")
    distinct = {file.resolve(): file for path in paths for file in files_in(path)}
    for file in distinct.values():
        try:
            yield from _members(file, archives)
        except InputError as error:
            unread.append(str(error))


def files_in(path: Path) -> Iterator[Path]:
    if not path.is_dir():
        yield path
        return
    for each in sorted(path.iterdir()):
        is_passed = is_aside(each) or each.name.lower() in DESCRIPTIONS_FILES
        if not is_passed and not (each.is_dir() and each.is_symlink()):
            yield from files_in(each)


def _members(path: Path, archives: ExitStack) -> list[Download]:
    whole = Download(path)
    if not whole.start().startswith(b"PK\x03\x04"):
        return [whole]
    try:
        archive = zipfile.ZipFile(path)
    except (*_DAMAGE, OSError, ValueError):
        raise whole.damaged() from None
    if "xl/workbook.xml" in archive.NameToInfo:
        archive.close()
        return [whole]
    archives.enter_context(archive)
    return [
        Download(path, archive, member)
        for member in archive.infolist()
        if not member.is_dir() and not is_aside(PurePosixPath(member.filename))
    ]
