"""Lays out steps and groups as a graph that fits any screen.

Each has a row, below all that it reads. Lines run down lanes in the margin, as in a graph of
commits, so the names are ordinary text that wraps and takes the keyboard's focus.
"""

from collections import Counter
from collections.abc import Collection, Iterator
from dataclasses import dataclass
from itertools import count

import networkx

from indexhouse.report.lineage.steps import Group, Step

Box = Step | Group


@dataclass(frozen=True)
class Row:
    box: Box
    #: The lane of its dot.
    lane: int
    #: The lanes that lead to it from above.
    arrivals: list[int]
    #: The lanes that go on past it.
    passing: list[int]
    #: The lane that leads from it to what reads it, if anything does.
    departure: int | None
    #: The boxes at the other end of its arrivals.
    reads: list[Box]


@dataclass(frozen=True)
class Graph:
    rows: list[Row]

    @property
    def lanes(self) -> int:
        return 1 + max(max(row.lane, *row.arrivals, *row.passing, 0) for row in self.rows)


def draw(steps: Collection[Step], opened: Group) -> Graph:
    """The steps of the group `opened` one by one. Any other group is a single box."""
    boxes: dict[Step, Box] = {
        step: step.group_apart_from(opened) or step for step in sorted(steps, key=_name)
    }
    # A group that would open into one step only costs a click.
    sizes = Counter(boxes.values())
    boxes = {step: box if sizes[box] > 1 else step for step, box in boxes.items()}
    links = networkx.DiGraph()
    links.add_nodes_from(boxes.values())
    links.add_edges_from(
        (boxes[parent], box)
        for step, box in boxes.items()
        for parent in step.parents
        if boxes.get(parent, box) != box
    )
    # A line that a longer path implies adds only clutter.
    return Graph(list(_rows(networkx.transitive_reduction(links))))


def _name(box: Box) -> str:
    return box.name


def _in_order(links: networkx.DiGraph) -> list[Box]:
    """Each box just before its first reader, and long chains first, which needs few lanes."""
    depth = {box: len(networkx.ancestors(links, box)) for box in links}
    ordered: dict[Box, None] = {}

    def place(boxes: Collection[Box]) -> None:
        for box in sorted(boxes, key=lambda box: (-depth[box], box.name)):
            if box not in ordered:
                place(links.pred[box])
                ordered[box] = None

    place([box for box in links if not links.succ[box]])
    return list(ordered)


def _rows(links: networkx.DiGraph) -> Iterator[Row]:
    # The boxes that each open lane has yet to reach.
    lanes: dict[int, set[Box]] = {}
    for box in _in_order(links):
        arrivals = sorted(lane for lane, readers in lanes.items() if box in readers)
        lanes = {lane: left for lane, readers in lanes.items() if (left := readers - {box})}
        passing = sorted(lanes)
        own = next(lane for lane in count() if lane not in lanes)
        departure = None
        if readers := set(links.succ[box]):
            # Boxes with the same readers share a lane.
            departure = next((lane for lane in passing if lanes[lane] == readers), own)
            lanes[departure] = readers
        yield Row(box, own, arrivals, passing, departure, sorted(links.pred[box], key=_name))
