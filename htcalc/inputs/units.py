"""Read a unit in the light of the dimension expected. pint does the arithmetic, and it is cached.

Everything after a slash is in the denominator, as engineers write it: W/m2K, W/m*K, Btu/h·ft²·°F.
Letters run together, such as mK, are split in whichever way gives the expected dimension.
"""

import itertools
import re
from collections.abc import Iterator
from functools import cache, lru_cache
from typing import Any

from htcalc import dimensions as dim
from htcalc.constants import ATMOSPHERE
from htcalc.dimensions import Dimension, Unit
from htcalc.errors import InputError, quoted
from htcalc.inputs.spellings import AMBIGUOUS, ANGLES, NO_UNIT, SCALES, WORDS
from htcalc.properties.cache import remembered

Reading = list[tuple[str, int]]  # pint's names, with their powers

_PLAIN = str.maketrans(
    {
        "²": "2",
        "³": "3",
        "¹": "1",
        "⁻": "-",
        "−": "-",
        "µ": "μ",
        "º": "°",
        "˚": "°",
        "℃": "°C",
        "℉": "°F",
        "\u212a": "K",
    }
    | dict.fromkeys("⋅∙•×", "·")
    | dict.fromkeys("[{", "(")
    | dict.fromkeys("]}", ")")
)
_REWRITES = (
    (
        r"(?i)\bdeg(?:rees?)?[ ._]*(?=[cfkr]\b|celsius|fahrenheit)|град\.? ?(?=[СC])|° +|\bo(?=[CF]\b)",
        "°",
    ),
    (r"°(?=(?i:celsius|fahrenheit))", ""),
    (r"(?i)мм\.? ?рт\.? ?ст\.?|mm hg", "mmHg"),
    (r"(?i)\bsq\.? ?(\w+)", r"\g<1>2"),
    (r"(?i)\bcu\.? ?(ft|m)\b", r"\g<1>3"),
    (r"(?i) per ", "/"),
    (r"\*\*", "^"),
    (r"\^\((-?\d)\)", r"^\1"),
)
_GAUGE = re.compile(
    r"(.+?) ?(?:\((?:g|gauge|изб\.?)\)|gauge|изб\.?)|(.*(?:bar|psi|pa|cm2) ?)g|(ат)и", re.I
)
_ABSOLUTE = re.compile(
    r"(.+?) ?(?:\((?:a|abs|абс\.?)\)|abs(?:olute)?|абс\.?)|(.*(?:bar|psi|pa|cm2) ?)a|(ат)а", re.I
)
_TOKEN = re.compile(r"""(°?[^\W\d_]+|''|["'])|\^?([+-]?\d)(?!\d)|([()/])|[ ·*.-]""")
_LOWER = {word.lower(): name for word, name in WORDS.items()} | {"с": "second"}
_LONGEST, _MOST_READINGS = 60, 200


@lru_cache(maxsize=1024)
def read_unit(typed: str, dimension: Dimension) -> Unit:
    """The unit, or an error whose reason completes a sentence that starts with the value."""
    text = " ".join(typed.translate(_PLAIN).split())
    for pattern, replacement in _REWRITES if text != dimension.label else ():
        text = re.sub(pattern, replacement, text)
    if typed == dimension.label:
        return Unit(typed)
    if dimension is dim.TEMPERATURE and (scale := SCALES.get(text.lower().removeprefix("°"))):
        return Unit(typed, *scale)
    if dimension is dim.ANGLE and text.lower() in ANGLES:
        return Unit(typed, ANGLES[text.lower()])
    if dimension is dim.PERCENT and text.lower().replace(" ", "") in ("%", "%rh", "percent"):
        return Unit(typed)
    if not dimension.label and text in (*NO_UNIT, "%"):
        return Unit(typed, 0.01 if text == "%" else 1.0)
    offset = 0.0
    if dimension is dim.PRESSURE and (
        marked := _GAUGE.fullmatch(text) or _ABSOLUTE.fullmatch(text)
    ):
        text, offset = next(filter(None, marked.groups())), ATMOSPHERE * (marked.re is _GAUGE)
    if dimension is dim.PRESSURE:
        text = re.sub(r"(?i)^(kg|кг)(?=/(cm|см)\^?2$)", "kgf", text)
    factor = "has too long a unit"
    if len(text) <= _LONGEST:
        factor = remembered("pint", (text, dimension.noun), lambda: _factor(text, dimension))
    if isinstance(factor, str):
        raise InputError(f"{factor}; expected {dimension.noun}, such as '{dimension.example}'.")
    return Unit(typed, factor, offset)


@cache
def _registry() -> Any:
    from pint import UnitRegistry

    return UnitRegistry()


def _quantity(reading: Reading) -> Any:
    product = _registry().Quantity(1.0)
    for name, power in reading:
        product = product * _registry().Quantity(1.0, name).to_base_units() ** power
    return product


@cache
def _base(dimension: Dimension) -> Any:
    """The dimensionality of those that pint can tell apart."""
    if dimension in (dim.TEMPERATURE, dim.ANGLE, dim.PERCENT) or not dimension.label:
        return None
    return _quantity(next(_readings(dimension.label.translate(_PLAIN)))).dimensionality


def _factor(text: str, dimension: Dimension) -> float | str:
    """The factor to the default unit, or what is wrong."""
    for word, advice in AMBIGUOUS.items():
        if re.search(rf"(?<![^\W\d]){word}(?![^\W\d])", text):
            return f"is ambiguous ({word}: {advice})"
    try:
        quantities = [_quantity(r) for r in itertools.islice(_readings(text), _MOST_READINGS)]
    except InputError:
        quantities = []
    for quantity in quantities:
        if _base(dimension) is not None and quantity.dimensionality == _base(dimension):
            return float(f"{quantity.magnitude:.15g}")
    for other in dim.ALL if quantities else ():
        if _base(other) is not None and quantities[0].dimensionality == _base(other):
            return f"is {'a temperature' if other is dim.DIFFERENCE else other.noun}"
    return "has the wrong dimension" if quantities else f"has an unknown unit, {quoted(text)}"


def _readings(text: str) -> Iterator[Reading]:
    """Every way to read a compound unit, the likeliest first."""
    tokens = list(_TOKEN.finditer(re.sub(r"^1 ?(?=/)", "", text)))
    if "".join(token[0] for token in tokens) != re.sub(r"^1 ?(?=/)", "", text):
        raise InputError("not a unit")
    words = _words([token.groups() for token in tokens if any(token.groups())])
    for splits in itertools.product(*(_splits(word) for word, _, _ in words)):
        yield [
            (name, outer * (own if index == len(names) - 1 else 1))
            for names, (_, outer, own) in zip(splits, words, strict=True)
            for index, name in enumerate(names)
        ]


def _words(tokens: list[tuple[Any, ...]]) -> list[tuple[str, int, int]]:
    """Each word, with the power that its place gives it and the power written after it."""
    words: list[tuple[str, int, int]] = []
    signs, starts, closed = [(1, 1)], [], None
    for word, power, mark in tokens:
        outer, sign = signs[-1]
        if word:
            words.append((word, outer * sign, 1))
        elif power and words and closed is not None:
            words[closed:] = [(w, place * int(power), own) for w, place, own in words[closed:]]
        elif power and words and words[-1][2] == 1:
            # W/m-2 cannot mean two negations.
            words[-1] = (words[-1][0], words[-1][1], abs(int(power)) if sign < 0 else int(power))
        elif mark == "/":
            signs[-1] = (outer, -1)
        elif mark == "(":
            signs.append((outer * sign, 1))
            starts.append(len(words))
        elif mark != ")" or not starts:
            raise InputError("not a unit")
        closed = starts.pop() if mark == ")" and signs.pop() else None
    if starts or not words or any(own == 0 for _, _, own in words):
        raise InputError("not a unit")
    return words


def _splits(word: str) -> list[list[str]]:
    """A run of letters as one unit, or as up to three run together."""

    def exact(rest: str, pieces: int) -> Iterator[list[str]]:
        for end in range(len(rest), 0, -1):
            names = {WORDS.get(rest[:end]), _LOWER.get(rest[:end].lower())} - {None}
            for name in sorted(map(str, names), key=lambda name: name != WORDS.get(rest[:end])):
                if end == len(rest):
                    yield [name]
                elif pieces > 1:
                    yield from ([name, *more] for more in exact(rest[end:], pieces - 1))

    found = sorted(exact(word, 3), key=len)
    if len(word) > 3 and not (found and len(found[0]) == 1) and word.isascii() and word.isalpha():
        # Such as kilometres or yard. Short words are left out: pint reads mK as millikelvin.
        spelt = _registry().parse_unit_name(word.lower())
        if spelt and not re.search("deg|calorie|thermal|ton$", spelt[0][1]):
            found.insert(0, ["".join(spelt[0][:2])])
    return found
