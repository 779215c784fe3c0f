"""The tables in which the problems show a result, and write it back."""

from collections.abc import Iterable, Sequence
from typing import TYPE_CHECKING

from colorlab.graphs.formats.intake.spreadsheet import byte_order_mark, to_csv

if TYPE_CHECKING:
    import pandas as pd


def csv_file(header: Iterable[object], rows: Iterable[Sequence[object]]) -> bytes:
    """The header is ours, so it is written as it is. The rows may hold the user's names."""
    text = to_csv(rows)
    return f"{byte_order_mark([text])}{','.join(map(str, header))}\n{text}".encode()


def names_by_color(title: str, colors: Iterable[int], names: Iterable[str]) -> "pd.DataFrame":
    """A row a color, with the names that have it in the column `title`."""
    import pandas as pd

    table = pd.DataFrame({"color": list(colors), title: list(names)})
    return table.groupby("color", as_index=False).agg(", ".join)
