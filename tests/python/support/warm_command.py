"""Runs the command in a new process, forked from one that has already imported it.

That spares each run half a second. Arguments, output and exit status are as from a shell.
"""

import multiprocessing
import os
import subprocess
import sys
import tempfile
from pathlib import Path

FORKS = multiprocessing.get_context("forkserver")
FORKS.set_forkserver_preload(["indexhouse.api.publishing", "indexhouse.cli"])


def run_warm(arguments, cwd=None):
    with tempfile.TemporaryDirectory() as folder:
        streams = [Path(folder, name) for name in ("stdout", "stderr")]
        settings = (arguments, cwd or Path.cwd(), dict(os.environ), streams)
        child = FORKS.Process(target=_command, args=settings)
        child.start()
        child.join()
        printed = (stream.read_text(encoding="utf-8") for stream in streams)
        return subprocess.CompletedProcess(arguments, child.exitcode, *printed)


def _command(arguments, cwd, variables, streams):
    for descriptor, stream in enumerate(streams, start=1):
        os.dup2(os.open(stream, os.O_WRONLY | os.O_CREAT), descriptor)
    os.chdir(cwd)
    os.environ.clear()
    os.environ.update(variables)
    sys.argv = ["indexhouse", *arguments]
    from indexhouse.cli import main

    main()
