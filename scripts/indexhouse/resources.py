"""How much memory and how many threads DuckDB may use, and where it writes."""

import os
import re
import tempfile
import uuid
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from indexhouse.errors import InputError

DEFAULT_MEMORY = "3GB"
DEFAULT_WAREHOUSE = Path("indexhouse.duckdb")
DEFAULT_SPARK_FOLDER = Path("indexhouse-spark")


def size_of(text: str) -> str:
    size = re.fullmatch(r"(\d+(?:\.\d+)?) ?([MGT])(i?B)?", text.strip(), re.IGNORECASE)
    if not size or not float(size[1]):
        raise InputError(f"'{text}' is not a size such as 3GB or 500MB.")
    return size[1] + size[2] + (size[3] or "B")


@dataclass(frozen=True)
class Resources:
    memory: str = DEFAULT_MEMORY
    threads: int | None = None
    spill_dir: Path | None = None

    def settings(self, spill: Path) -> dict[str, Any]:
        """DuckDB's settings. It makes the folder `spill` if it needs it, and then removes it."""
        return {
            "autoinstall_known_extensions": False,
            "memory_limit": self.memory,
            "temp_directory": str(spill),
            **({"threads": self.threads} if self.threads else {}),
        }

    def for_reading(self, warehouse: Path) -> dict[str, Any]:
        """The settings of one reader among any number, who may have no right to write there."""
        beside = warehouse.resolve().parent
        default = beside if os.access(beside, os.W_OK) else Path(tempfile.gettempdir())
        folder = self.checked_spill_dir() or default
        return self.settings(folder / f"{warehouse.name}.spill-{uuid.uuid4().hex[:8]}")

    def checked_spill_dir(self) -> Path | None:
        if self.spill_dir is None:
            return None
        try:
            self.spill_dir.mkdir(parents=True, exist_ok=True)
            tempfile.TemporaryFile(dir=self.spill_dir).close()
        except OSError as error:
            raise InputError(
                f"Cannot write in {self.spill_dir}: {error.strerror}. Name another folder with "
                "--spill-dir."
            ) from error
        return self.spill_dir.resolve()
