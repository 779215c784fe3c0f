"""Finding a font on this machine that can show a text."""

from contextlib import suppress
from functools import cache

from PIL import ImageFont

Font = ImageFont.FreeTypeFont | ImageFont.ImageFont

# Pillow looks for each in the system's font folders: Latin, Greek and Cyrillic first, then East Asian.
_FILES = (
    *("DejaVuSans.ttf", "arial.ttf", "Arial.ttf", "LiberationSans-Regular.ttf", "NotoSans-Regular.ttf"),
    *("NotoSansCJK-Regular.ttc", "wqy-microhei.ttc", "wqy-zenhei.ttc", "DroidSansFallbackFull.ttf"),
    *("msyh.ttc", "malgun.ttf", "Arial Unicode.ttf", "Hiragino Sans GB.ttc"),
)
_PROBE_SIZE = 24


@cache
def _fonts(size: int) -> list[Font]:
    found: list[Font] = []
    for file in _FILES:
        with suppress(OSError):
            found.append(ImageFont.truetype(file, size))
    return [*found, ImageFont.load_default(size)]


@cache
def _first_with(character: str) -> int | None:
    """A font that lacks a character draws the same box for it as for an unassigned one."""
    for index, font in enumerate(_fonts(_PROBE_SIZE)):
        if character == " " or bytes(font.getmask(character)) != bytes(font.getmask("\u0378")):
            return index
    return None


def pieces(text: str, size: int, missing: set[str]) -> list[tuple[str, Font]]:
    """The text in runs that one font can show. A character that none has is spelled as its code."""
    runs: list[tuple[str, Font]] = []
    for character in text:
        index = _first_with(character) if character.isprintable() else None
        if index is None:
            missing.add(character)
            character = f"[U+{ord(character):04X}]"
        font = _fonts(size)[index or 0]
        if runs and runs[-1][1] is font:
            character = runs.pop()[0] + character
        runs.append((character, font))
    return runs
