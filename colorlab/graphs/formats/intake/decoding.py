"""From bytes to text, whatever the file was saved with."""

import codecs
import re

from charset_normalizer import from_bytes

from colorlab.errors import GraphError
from colorlab.phrases import excerpt

# UTF-32 first: its little-endian mark begins with UTF-16's.
_BYTE_ORDER_MARKS = {
    codecs.BOM_UTF32_LE: "utf-32",
    codecs.BOM_UTF32_BE: "utf-32",
    codecs.BOM_UTF16_LE: "utf-16",
    codecs.BOM_UTF16_BE: "utf-16",
    codecs.BOM_UTF8: "utf-8",
}
# The commonest first, since a few names seldom settle the matter.
_LATIN_CODE_PAGES = ["cp1252", "cp1250"]
_OTHER_CODE_PAGES = ["cp1251", "cp1253", "gb18030", "cp932", "cp949"]
_SAMPLE_BYTES = 1_000_000


def decode(data: bytes, encoding: str | None, notes: list[str]) -> str:
    """Decode as told, else as the file is marked, else as UTF-8, else by a guess that is noted."""
    encoding = encoding or _marked_encoding(data)
    try:
        return data.decode(encoding or "utf-8")
    except LookupError:
        raise GraphError(f"There is no text encoding called {excerpt(encoding)}.") from None
    except ValueError as error:
        if encoding:
            raise GraphError(f"The file is not valid {encoding} text: {error}.") from None

    if declared := re.match(rb"""\s*<\?xml[^>]*encoding=["']((?![uU][tT][fF])[\w-]+)""", data):
        return decode(data, declared[1].decode(), notes)
    sample = data[:_SAMPLE_BYTES].decode(errors="replace")
    n_invalid = sample.count("\ufffd")
    if len(re.findall(r"[^\x00-\x7f]", sample)) > 3 * n_invalid:
        notes.append("The file is UTF-8 but for a few bytes, which were read as Latin-1.")
        return _leniently(data, "utf-8")
    code_page = likeliest_code_page(data[:_SAMPLE_BYTES])
    notes.append(f"The file is not UTF-8 and was read as {code_page}. If names look wrong, set the encoding.")
    return _leniently(data, code_page)


def _leniently(data: bytes, encoding: str) -> str:
    text = data.decode(encoding, errors="surrogateescape")
    return re.sub("[\udc80-\udcff]", lambda stray: chr(ord(stray[0]) - 0xDC00), text)


def _marked_encoding(data: bytes) -> str | None:
    for mark, encoding in _BYTE_ORDER_MARKS.items():
        if data.startswith(mark):
            return encoding
    # Unmarked UTF-16 shows itself by a zero in every other byte.
    even, odd = data[0:400:2], data[1:400:2]
    for high, low, encoding in ((odd, even, "utf-16-le"), (even, odd, "utf-16-be")):
        if high.count(0) > len(high) / 2 and low.count(0) < len(low) / 20:
            return encoding
    return None


def likeliest_code_page(data: bytes) -> str:
    # Only the words with non-ASCII letters say anything about the code page.
    words = re.findall(rb"[A-Za-z\x80-\xff]+", data)
    sample = b" ".join(dict.fromkeys(word for word in words if not word.isascii()))
    # Accented Latin has ASCII letters around it; other alphabets have almost none.
    is_latin = 2 * len(re.findall(rb"[A-Za-z]", sample)) >= len(re.findall(rb"[\x80-\xff]", sample))
    is_latin |= not re.search(rb"[\x80-\xff]{2}", sample)
    candidates = _LATIN_CODE_PAGES if is_latin else _OTHER_CODE_PAGES
    scores = {
        name: (-sum(map(str.isalpha, str(match))), 0.0) if is_latin else (match.chaos, -match.coherence)
        for name in candidates
        for match in from_bytes(sample, cp_isolation=[name])
    }
    return min(scores, key=scores.__getitem__, default=_LATIN_CODE_PAGES[0])
