"""The command line, in this process or in its own."""

import csv
import io
import json
import subprocess
import sys
from pathlib import Path
from typing import NamedTuple

from click.testing import CliRunner

from htcalc.cli import htcalc

ROOT = Path(__file__).parent.parent
PROGRAM = [sys.executable, "-m", "htcalc"]


class Ran(NamedTuple):
    code: int
    out: str
    err: str

    @property
    def rows(self):
        return list(csv.DictReader(io.StringIO(self.out, newline="")))

    @property
    def objects(self):
        return [json.loads(line) for line in self.out.split("\n") if line]


def run(*arguments, input=None):
    """An exception that would reach the user as a traceback is raised."""
    words = [str(argument) for argument in arguments]
    result = CliRunner().invoke(htcalc, words, input, catch_exceptions=False, prog_name="htcalc")
    return Ran(result.exit_code, result.stdout_bytes.decode(), result.stderr)


def run_process(*arguments, input=b"", **options):
    words = [*PROGRAM, *map(str, arguments)]
    done = subprocess.run(words, input=input, capture_output=True, timeout=120, **options)
    return Ran(done.returncode, done.stdout.decode(), done.stderr.decode())


def flags(**inputs):
    return [
        word for name, value in inputs.items() for word in (f"--{name.replace('_', '-')}", value)
    ]


CASES = sorted((ROOT / "cases").glob("*/*.toml"))
PANEL = {"fluid_temperature": 20, "surface_temperature": 80, "velocity": 15, "length": 2}
PLATE = ["plate-forced", *flags(**PANEL)]
# R = 1/10 + 0.2/0.5 + 0.1/0.05 + 1/20 = 2.55 K/W, so 51 K drive 20 W.
WALL = ["conduction-wall", "--layer", "0.2:0.5", "--layer", "0.1:0.05"]
WALL += flags(inside_temperature=21, inside_alpha=10, outside_temperature=-30, outside_alpha=20)
