"""Time a whole process."""

import os
import subprocess
import sys
import tempfile
import time
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass
from pathlib import Path
from statistics import median


@dataclass(frozen=True)
class Run:
    seconds: float
    peak_gb: float


def in_turns(works: Mapping[str, Callable[[], Run]], repeats: int) -> dict[str, Run]:
    """The median time and the most memory of each. Taking turns, all meet the same noise."""
    turns = [[work() for work in works.values()] for _ in range(repeats)]
    return {
        name: Run(median(run.seconds for run in runs), max(run.peak_gb for run in runs))
        for name, runs in zip(works, zip(*turns, strict=True), strict=True)
    }


def timed_build(folder: Path | None, warehouse: Path) -> Run:
    warehouse.unlink(missing_ok=True)
    data = [f"--data={folder}"] if folder else []
    return timed([sys.executable, "-m", "indexhouse", "build", *data, f"--warehouse={warehouse}"])


def timed(command: Sequence[str | Path], environment: Mapping[str, str] | None = None) -> Run:
    """Run `command` to its end, and stop the benchmark with its output if it fails."""
    with tempfile.TemporaryFile() as output:
        started = time.perf_counter()
        process = subprocess.Popen(command, stdout=output, stderr=output, env=environment)
        _, status, usage = os.wait4(process.pid, 0)
        seconds = time.perf_counter() - started
        if status:
            output.seek(0)
            raise SystemExit(f"{' '.join(map(str, command))} failed:\n{output.read().decode()}")
    return Run(seconds, usage.ru_maxrss * 1024 / 1e9)
