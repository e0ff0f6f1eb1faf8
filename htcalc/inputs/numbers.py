"""Numbers as people type them: decimal commas, grouped digits, real minus signs, inch fractions."""

import re
import unicodedata
from typing import Literal, NamedTuple

from htcalc.errors import InputError, quoted

Meaning = Literal["decimal", "thousands", "ask"]


class Marks(NamedTuple):
    """What each mark means in a number, such as 1,500, that could be read either way."""

    comma: Meaning = "ask"
    dot: Meaning = "decimal"


TYPED = Marks()
_LONGEST = 200
_PLAIN = str.maketrans("−–‒‑\u00a0\u202f\u2009\u2007⁄’′″”", "----    /''\"\"")
_VULGAR = re.compile("[¼-¾⅐-⅞]")
_FRACTION = re.compile(r"""([+-]?)(?:(\d+)[ -])?(\d+)/(\d+)\s*("|''|'|in|inch|inches|ft)""", re.I)
_NUMBER = re.compile(
    r"([+-]?) ?(\d{1,3}(?:[ '_]\d{3})+(?![\d/])(?:[.,]\d*)?|[.,]?\d[\d.,]*)(?:[eEеЕ]([+-]?\d+))?\s*(.*)",
    re.S,
)
_EITHER = re.compile(r"[1-9]\d{0,2}([.,])\d{3}")
_GROUPED = re.compile(r"([1-9]\d{0,2}([.,])\d{3}(?:\2\d{3})*)(?:(?!\2)[.,](\d*))?")
_DECIMAL = re.compile(r"\d*[.,]?\d*")


def split_quantity(typed: str, marks: Marks = TYPED) -> tuple[float, str]:
    """The number that a text starts with, and the rest, which should be a unit."""
    text = _VULGAR.sub(lambda m: " " + unicodedata.normalize("NFKC", m[0]), typed)
    text = " ".join(text.translate(_PLAIN).split())
    if len(text) > _LONGEST:
        raise InputError(f"{quoted(typed)} is not a number.")
    if text.lower().lstrip("+-") in ("nan", "inf", "infinity"):
        raise InputError(f"{quoted(typed)} is not a finite number.")
    if (part := _FRACTION.fullmatch(text)) and 0 < int(part[3]) < int(part[4]):
        value = int(part[2] or 0) + int(part[3]) / int(part[4])
        return -value if part[1] == "-" else value, part[5]
    found = _NUMBER.fullmatch(text)
    if not found:
        raise InputError(f"{quoted(typed)} is not a number.")
    sign, digits, exponent, unit = found.groups()
    if re.match(r"(?!1 ?/ ?[^\d ])[-+*/^×x·:.,]* ?[\d(]|[-+*^×:.,]", unit) and not re.match(
        r"/?\(\D", unit
    ):
        raise InputError(
            f"{quoted(typed)} is not one number. Arithmetic is not worked out: give its result."
        )
    number = _plain_digits(digits, marks if exponent is None else Marks("decimal"), typed)
    return float(f"{sign}{number}e{exponent or 0}"), unit


def _plain_digits(digits: str, marks: Marks, typed: str) -> str:
    if either := _EITHER.fullmatch(digits):
        meaning = marks.comma if either[1] == "," else marks.dot
        whole, decimal = digits.replace(either[1], ""), digits.replace(",", ".")
        if meaning == "ask":
            other = decimal.rstrip("0").rstrip(".") if decimal.endswith("0") else f"{decimal}0"
            raise InputError(f"{quoted(typed)} is ambiguous: write {whole} or {other}.")
        return decimal if meaning == "decimal" else whole
    digits = re.sub("[ '_]", "", digits)
    if _DECIMAL.fullmatch(digits):
        return digits.replace(",", ".")
    if grouped := _GROUPED.fullmatch(digits):
        return f"{grouped[1].replace(grouped[2], '')}.{grouped[3] or 0}"
    raise InputError(f"{quoted(typed)} is not a number.")
