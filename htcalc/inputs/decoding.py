"""Bytes into text: byte-order marks, UTF-16 and legacy code pages."""

import codecs
import re
from collections.abc import Callable

from htcalc.errors import InputError

_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF8, "utf-8-sig"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
_CYRILLIC = ["cp1251", "cp866", "koi8_r", "kz1048"]
_WESTERN = ["cp1252", "mac_roman", "cp850", "cp1250"]
_SIGNS = "°²³·µ×–—‘’“”«»№±…€£§¼½¾\u00a0"


class Decoder:
    """Decodes a stream piece by piece. It is UTF-8 until a mark, or a byte, shows that it is not."""

    def __init__(self, encoding: str | None, tell: Callable[[str], None]) -> None:
        self._encoding, self._tell = encoding, tell
        self._decoder: codecs.IncrementalDecoder | None = None
        self._held = b""

    def decode(self, piece: bytes, final: bool) -> str:
        data, self._held = self._held + piece, b""
        if self._decoder is None:
            if len(data) < 4 and not final and not data.endswith(b"\n"):
                self._held = data
                return ""
            self._encoding = _marked(data) or self._encoding
            self._decoder = codecs.getincrementaldecoder(self._encoding or "utf-8")()
        pending = self._decoder.getstate()[0]
        try:
            return self._decoder.decode(data, final)
        except UnicodeError:
            if self._encoding:
                raise InputError(
                    f"is not {self._encoding} text. Name its encoding with --encoding."
                ) from None
        return self._fall_back(pending + data)

    def _fall_back(self, data: bytes) -> str:
        """Lines that are good UTF-8 and not plain ASCII stay so, as where two files were joined."""
        self._encoding = _code_page(data)
        self._decoder = codecs.getincrementaldecoder(self._encoding)("replace")
        self._tell(
            f"is not UTF-8, and is read as {self._encoding}. If its text looks wrong, give --encoding."
        )
        lines = []
        for line in data.splitlines(keepends=True):
            try:
                lines.append(line.decode())
            except UnicodeError:
                lines.append(self._decoder.decode(line))
        return "".join(lines)


def _marked(start: bytes) -> str | None:
    for mark, encoding in _MARKS:
        if start.startswith(mark):
            return encoding
    if start.startswith((b"PK\x03\x04", b"\xd0\xcf\x11\xe0")):
        raise InputError("is a workbook or an archive, not text. Save the sheet as CSV.")
    sample = start[:400]
    even, odd = sample[::2].count(0), sample[1::2].count(0)
    if max(even, odd) > len(sample) // 8 + 4 * min(even, odd):
        return "utf-16-le" if odd > even else "utf-16-be"
    return None


def _code_page(data: bytes) -> str:
    """Russian words are runs of high bytes; Western ones have them singly, among Latin letters.

    Statistical detection fails on a few words, so it only decides when the usual page gives nonsense.
    """
    sample = b"\n".join(
        [line for line in data[:2_000_000].splitlines() if not line.isascii()][:200]
    )
    letters = rb"[\x80-\xaf\xc0-\xff]"
    among_latin = len(re.findall(rb"[A-Za-z]%s|%s[A-Za-z]" % (letters, letters), sample))
    apart = len(
        re.findall(rb"(?<![A-Za-z])(?!\xd7|\xa0|\x96|\x97)%s(?![A-Za-z])" % letters, sample)
    )
    pages = _CYRILLIC if apart > 2 * among_latin else _WESTERN
    text = sample.decode(pages[0], "replace")
    odd = [
        c
        for c in text
        if not (
            c.isascii() or c in _SIGNS or (c.isalpha() and c not in "ЂЃЉЊЌЋЏђѓљњќћџЎўЈјЅѕŠŒŽšœžŸƒ")
        )
    ]
    if not odd and not re.search("[а-я][А-Я]{2}", text):
        return pages[0]
    from charset_normalizer import from_bytes

    best = from_bytes(sample, cp_isolation=pages).best()
    return best.encoding if best else pages[0]
