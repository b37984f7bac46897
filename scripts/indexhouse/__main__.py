"""Lets `python -m indexhouse` stand for the command."""

from indexhouse.cli import main

main()
