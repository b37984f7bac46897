"""Time a whole process."""

import os
import statistics
import subprocess
import tempfile
import time
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from pathlib import Path


@dataclass(frozen=True)
class Run:
    seconds: float
    peak_gb: float


def median_of(runs: Sequence[Run]) -> Run:
    """The median time, and the most memory."""
    return Run(statistics.median(run.seconds for run in runs), max(run.peak_gb for run in runs))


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
