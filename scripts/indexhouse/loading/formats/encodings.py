"""Turns a text file's bytes into UTF-8: unpacks gzip and works out the encoding."""

import codecs
import gzip
import re
import shutil
import zlib
from collections.abc import Iterator
from pathlib import Path

from indexhouse.errors import InputError
from indexhouse.loading.descriptions.description import Description
from indexhouse.loading.formats import limits

# UTF-32 comes first, because its little-endian mark starts with that of UTF-16.
_MARKS = {
    codecs.BOM_UTF32_LE: "utf-32",
    codecs.BOM_UTF32_BE: "utf-32",
    codecs.BOM_UTF16_LE: "utf-16",
    codecs.BOM_UTF16_BE: "utf-16",
}
# Western text has accents one or two at a time, and none of these bytes. It does not have the
# pairs that make a UTF-8 letter either: a file with those is in two encodings at once.
_NOT_WESTERN = re.compile(
    rb"[\x81\x83\x8d\x8f\x90\x9d]|[\x80-\x9f\xa1-\xff]{4}|[\xc2\xc3][\x80-\xbf]"
)


def blocks(path: Path) -> Iterator[bytes]:
    with path.open("rb") as file:
        while block := file.read(limits.MEGABYTE):
            yield block


def first_bytes(path: Path) -> bytes:
    with path.open("rb") as file:
        return file.read(4096)


def unpacked(path: Path, name: str, scratch: Path) -> Path:
    """The file itself, or its content if it is gzip."""
    if not first_bytes(path).startswith(b"\x1f\x8b"):
        return path
    target = scratch / "unpacked"
    try:
        with path.open("rb") as packed, gzip.open(packed) as source, target.open("wb") as out:
            while block := source.read(limits.MEGABYTE):
                out.write(block)
                if out.tell() > max(limits.GZIP_BYTES, limits.GZIP_RATIO * packed.tell()):
                    raise InputError(
                        f"{name} unpacks to more than {limits.GZIP_RATIO} times its packed size, "
                        "which is the limit for a gzip file. If you trust the file, unpack it "
                        "yourself and use the unpacked file."
                    )
    except (EOFError, gzip.BadGzipFile, zlib.error):
        raise InputError(
            f"{name} is a damaged or cut-off gzip file. Download or copy it again."
        ) from None
    return target


def as_utf8(
    path: Path, name: str, given: str | None, scratch: Path, said: Description | None = None
) -> Path:
    """The file itself if it is UTF-8, or else a copy that is."""
    encoding = _wide_encoding(first_bytes(path))
    if encoding is None:
        if _is_utf8(path):
            return path
        encoding = given or _western(path, name, said or Description())
    target = scratch / "decoded"
    try:
        with (
            path.open(encoding=encoding, newline="") as source,
            target.open("w", encoding="utf-8", newline="") as out,
        ):
            shutil.copyfileobj(source, out)
    except UnicodeError:
        raise InputError(
            f"{name} is not valid {encoding} text. It may be cut off, or be in another encoding. "
            "Save it again as UTF-8, or name its encoding with --encoding or in files.yml."
        ) from None
    return target


def _wide_encoding(start: bytes) -> str | None:
    for mark, encoding in _MARKS.items():
        if start.startswith(mark):
            return encoding
    even, odd = start[0::2].count(0), start[1::2].count(0)
    if max(even, odd) > len(start) / 4 and min(even, odd) < len(start) / 40:
        return "utf-16-le" if odd > even else "utf-16-be"
    return None


def _is_utf8(path: Path) -> bool:
    decoder = codecs.getincrementaldecoder("utf-8")()
    try:
        for block in blocks(path):
            # ASCII needs no decoding, except to show that the block before ended in mid-letter.
            decoder.decode(block[:1] if block.isascii() else block)
        decoder.decode(b"", final=True)
    except UnicodeDecodeError:
        return False
    return True


def _western(path: Path, name: str, said: Description) -> str:
    """Windows-1252, for a file that is not Unicode, unless its bytes rule that out.

    Four non-ASCII bytes in a row rule it out, for example. A file in another code page with only a
    few such letters can therefore pass for Windows-1252, unless its encoding is named.
    """
    row = 1
    for block in blocks(path):
        if b"\0" in block:
            raise not_text(name, row, block)
        if match := _NOT_WESTERN.search(block):
            from charset_normalizer import from_bytes

            guess = best.encoding if (best := from_bytes(block).best()) else "cp1250"
            row += block.count(b"\n", 0, match.start())
            raise InputError(
                f"{name}, row {row}: the text is in an encoding other than UTF-8 or Windows-1252, "
                f"possibly {guess}. Save the file as UTF-8, or name its encoding, as in "
                f"--encoding {guess}." + said.block(encoding=guess)
            )
        row += block.count(b"\n")
    return "cp1252"


def not_text(name: str, first_row: int, block: bytes) -> InputError:
    row = first_row + block.count(b"\n", 0, block.index(b"\0"))
    return InputError(
        f"{name}, row {row} has a zero byte, so the file is damaged or is not text. "
        "Save it again as CSV, Parquet or .xlsx."
    )
