"""Finding case files, reading their TOML, and gathering them into a batch."""

import os
import re
import sys
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from typing import Any, NamedTuple

import numpy as np
import tomli

from htcalc.batch import Batch, Label
from htcalc.declarations import Problem
from htcalc.errors import InputError, quoted
from htcalc.given import Given, Level, stack
from htcalc.inputs.decoding import Decoder
from htcalc.inputs.keys import MAX_NESTING, flatten, read_settings
from htcalc.notices import refusals
from htcalc.problems import get_problem

MAX_BYTES = 2**20
_STRINGS = re.compile(r"""#.*|"(?:[^"\\\n]|\\.)*"|'[^'\n]*'""")
_LONG_KEY = re.compile(rf"(?:\.[ \t]*[\w-]*[ \t]*){{{MAX_NESTING + 1}}}")


class Overrides(NamedTuple):
    """What the command line adds to every case."""

    items: Sequence[tuple[str, Any]] = ()
    replace_layers: bool = False


def find_cases(paths: Iterable[str]) -> Iterator[tuple[str, InputError | None]]:
    """Each file named, and the `.toml` files under each folder in sorted order, or what is wrong."""
    for path in paths:
        found = list(_walk(path, ())) if os.path.isdir(path) else [(path, None)]
        yield from found or [(path, InputError("has no case files (*.toml) in it."))]


def _walk(folder: str, above: tuple[str, ...]) -> Iterator[tuple[str, InputError | None]]:
    real = os.path.realpath(folder)
    if real in above:
        yield folder, InputError("is a link loop: it leads back to a folder that contains it.")
        return
    try:
        with os.scandir(folder) as listing:
            entries = sorted(listing, key=lambda entry: entry.name)
    except OSError as error:
        yield folder, unreadable(error)
        return
    for entry in entries:
        try:
            if entry.name.startswith("."):
                continue
            if entry.is_dir():
                yield from _walk(entry.path, (*above, real))
            elif entry.name.lower().endswith(".toml"):
                special = not entry.is_file() and entry.stat()
                yield entry.path, InputError("is not an ordinary file.") if special else None
        except OSError as error:
            yield entry.path, unreadable(error)


def unreadable(error: OSError) -> InputError:
    return InputError(f"cannot be read: {(error.strerror or str(error)).lower()}.")


def read_toml(
    path: str, encoding: str | None = None, tell: Callable[[str], None] = lambda _: None
) -> dict[str, Any]:
    try:
        if path == "-":
            data = sys.stdin.buffer.read(MAX_BYTES + 1)
        else:
            with open(path, "rb") as file:
                data = file.read(2**16)  # most files end here, without a megabyte's buffer
                data += file.read(MAX_BYTES) if len(data) == 2**16 else b""
    except OSError as error:
        raise unreadable(error) from None
    if len(data) > MAX_BYTES:
        raise InputError("is larger than 1 MB, the limit for a case file.")
    text = Decoder(encoding, lambda message: tell(f"{path} {message}")).decode(data, final=True)
    text = text.replace("\r\n", "\n").replace("\r", "\n").lstrip("\ufeff").rstrip("\x1a")
    _check_nesting(text)
    try:
        return tomli.loads(text)
    except tomli.TOMLDecodeError as error:
        return _with_spaced_keys(text, error)
    except (ValueError, RecursionError):
        raise InputError("holds a number too long, or lists too deep, to read.") from None


def _check_nesting(text: str) -> None:
    if text.count("[") + text.count("{") + text.count(".") <= MAX_NESTING:
        return
    code, depth = _STRINGS.sub("", text), 0
    for mark in re.findall(r"[\[\]{}]", code):
        depth += 1 if mark in "[{" else -1
        if depth > MAX_NESTING:
            break
    if depth > MAX_NESTING or _LONG_KEY.search(code):
        raise InputError(f"has nesting deeper than {MAX_NESTING}, the limit for a case file.")


def _with_spaced_keys(text: str, error: tomli.TOMLDecodeError) -> dict[str, Any]:
    """TOML has no spaces in bare keys, but people type them. Any other fault is shown, with its fix."""
    joined = re.sub(
        r"(?m)(^[ \t]*|[{,][ \t]*)([A-Za-z][\w.-]*(?: +[\w.-]+)+)(?=[ \t]*=)",
        lambda key: key[1] + re.sub(" +", "_", key[2]),
        text,
    )
    try:
        return tomli.loads(joined)
    except tomli.TOMLDecodeError as remaining:
        error = remaining
    except (ValueError, RecursionError):
        pass
    line = text.split("\n")[error.lineno - 1].strip()
    key, _, value = (part.strip() for part in line.partition("#")[0].partition("="))
    advice = f"{error.msg}."
    if "overwrite" in error.msg or "twice" in error.msg:
        advice = "This is given twice."
    elif re.fullmatch(r"-?\d+,\d+", value) and not re.fullmatch(r"-?[1-9]\d{0,2},\d{3}", value):
        advice = f"TOML has decimal points: write {key} = {value.replace(',', '.')}"
    elif re.fullmatch(r"-?[\d,]+\d", value):
        advice = f"A number has no commas: write {key} = {value.replace(',', '')}, or use a decimal point."
    elif value and value[0] not in "[{\"'":
        advice = (
            f'Text, or a number with a unit, needs quotes: write {key} = "{value.strip("“”«»„‘’")}"'
        )
    raise InputError(f"line {error.lineno}, {quoted(line)}, is not TOML. {advice}")


def problem_of(table: dict[str, Any], expected: Problem | None) -> Problem:
    """Takes the `problem` key out of the table."""
    named = [table.pop(key) for key in list(table) if key.strip().lower() == "problem"]
    if not named:
        if expected is None:
            raise InputError('has no `problem` key. Add one, such as problem = "plate-forced".')
        return expected
    problem = get_problem(str(named[0]))
    if expected and problem is not expected:
        raise InputError(
            f"is a {problem.name} case. Run it with `htcalc {problem.name}` or `htcalc run`."
        )
    return problem


def read_case(
    problem: Problem, table: Mapping[str, Any], overrides: Overrides
) -> tuple[str, Given]:
    """The case's name, and its other inputs."""
    settings = read_settings(problem, flatten(table), Level.FILE)
    if overrides.replace_layers:
        settings = {name: s for name, s in settings.items() if not name.startswith("layers.")}
    given = Given(problem, settings)
    if overrides.items:
        given = given.overlay(read_settings(problem, overrides.items, Level.FLAG))
    others = dict(given.settings)
    name = others.pop("name", None)
    return name.value if name else "", Given(problem, others)


def read_cases(
    paths: Sequence[str],
    expected: Problem | None,
    overrides: Overrides,
    encoding: str | None,
    tell: Callable[[str], None],
) -> Batch:
    """A row for each file; with no paths, one row of the overrides alone. Like cases share a group."""
    found = list(find_cases(paths)) if paths else [("", None)]
    cells = np.full((3, len(found)), "", dtype=object)
    errors: dict[int, InputError] = {}
    alike: dict[Any, tuple[list[int], list[Given]]] = {}
    for row, (path, error) in enumerate(found):
        cells[0, row], cells[2, row] = path, expected.name if expected else ""
        try:
            if error:
                raise error
            table = read_toml(path, encoding, tell) if paths else {}
            problem = problem_of(table, expected)
            cells[1:, row] = (
                table["name"] if isinstance(table.get("name"), str) else "",
                problem.name,
            )
            cells[1, row], given = read_case(problem, table, overrides)
        except InputError as refusal:
            errors[row] = refusal
        else:
            rows, cases = alike.setdefault(given.likeness(), ([], []))
            rows.append(row)
            cases.append(given)
    return Batch(
        len(found),
        [(np.array(rows), stack(cases)) for rows, cases in alike.values()],
        refusals(errors),
        {"case": Label(cells[0]), "name": Label(cells[1], "name"), "problem": Label(cells[2])},
        lambda row: cells[0, row],
    )
