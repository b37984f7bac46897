"""Where a value stands in a YAML file, and the slips found in such files."""

from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass, field
from typing import NamedTuple

from yaml import Node

from indexhouse.errors import InputError

MOST_SLIPS = 50


class Place(NamedTuple):
    line: int
    column: int


def place_of(node: Node) -> Place:
    return Place(node.start_mark.line + 1, node.start_mark.column + 1)


def places_of_characters(value: str, start: Place, lines: list[str]) -> list[Place]:
    """The place of each character of a scalar that begins at `start`, and of its end.

    YAML drops quotes, escapes and indentation, so each is the next one like it in the file.
    """
    line, column = start.line - 1, start.column - 1
    if lines[line][column : column + 1] in ("|", ">"):
        line, column = line + 1, 0
    places = []
    for character in value:
        if not character.isspace():
            while line < len(lines) and (found := lines[line].find(character, column)) < 0:
                line, column = line + 1, 0
            if line >= len(lines):
                return [start] * (len(value) + 1)
            column = found + 1
        places.append(Place(line + 1, column))
    return [*places, Place(line + 1, column + 1)]


class Fault(Exception):
    def __init__(self, at: Node | Place, setting: str, fault: str) -> None:
        self.place = at if isinstance(at, Place) else place_of(at)
        where = f"line {self.place.line}, column {self.place.column}"
        super().__init__(f"{', '.join(filter(None, [where, setting]))}: {fault}")


@dataclass
class Slips:
    """Gathers faults, so that one run reports them all."""

    found: set[tuple[str, Place, str]] = field(default_factory=set)

    def add(self, file: str, fault: Fault | InputError) -> None:
        """An InputError names its own file."""
        if isinstance(fault, Fault):
            self.found.add((file, fault.place, f"{file}, {fault}"))
        else:
            self.found.add((file, Place(0, 0), str(fault)))
        if len(self.found) == MOST_SLIPS:
            raise InputError(
                f"{self}\nThe check stopped after these {MOST_SLIPS} errors. Correct them, and "
                "run it again."
            )

    @contextmanager
    def noted(self, file: str) -> Iterator[None]:
        try:
            yield
        except Fault as fault:
            self.add(file, fault)

    def raise_any(self) -> None:
        if self.found:
            raise InputError(str(self))

    def __str__(self) -> str:
        return "\n".join(message for _, _, message in sorted(self.found))
