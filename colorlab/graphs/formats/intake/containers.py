"""Files that hold another: gzip, and Excel workbooks, which become CSV."""

import csv
import gzip
import io
import warnings
import zipfile
import zlib
from typing import Any

from colorlab.errors import GraphError
from colorlab.graphs.formats.intake.source import Source
from colorlab.phrases import excerpt, first_few

_EXCEL_ROWS = 1_048_576
_EDGE_SHEETS = ("edges", "links", "connections", "arcs")
_BLOCK = 1 << 22


def unwrap(source: Source) -> None:
    """Put what the source's data holds in its place."""
    if source.data.startswith(b"\x1f\x8b"):
        source.data = _gunzipped(source)
        if source.file_name.lower().endswith(".gz"):
            source.file_name = source.file_name[:-3]
    if source.data.startswith(b"PK\x03\x04"):
        source.data, source.encoding = _sheet_as_csv(source).encode(errors="backslashreplace"), "utf-8"
    elif source.data.startswith(b"\xd0\xcf\x11\xe0"):
        raise GraphError("This is an old or password-protected Office file. Save it as .xlsx or .csv.")


def _gunzipped(source: Source) -> bytes:
    try:
        # Measured before it is kept, so that a bomb costs no memory.
        with gzip.GzipFile(fileobj=io.BytesIO(source.data)) as stream:
            while stream.read(_BLOCK):
                source.limits.check_bytes(stream.tell(), "Unpacked, the file")
            stream.rewind()
            return stream.read()
    except (OSError, EOFError, zlib.error) as error:
        raise GraphError(f"The gzip file is damaged or cut off: {error}.") from None


def _sheet_as_csv(source: Source) -> str:
    import openpyxl

    try:
        with zipfile.ZipFile(io.BytesIO(source.data)) as archive:
            source.limits.check_bytes(
                sum(item.file_size for item in archive.infolist()), "Unpacked, the file"
            )
            if "xl/workbook.xml" not in archive.namelist():
                raise GraphError(
                    "This is a zip archive or a document, not an Excel workbook. Unpack it first."
                )
        with warnings.catch_warnings(action="ignore"):  # About styles and extensions that we do not use.
            workbook = openpyxl.load_workbook(io.BytesIO(source.data), read_only=True, data_only=True)
            sheets = sorted(workbook.worksheets, key=lambda sheet: sheet.title.lower() not in _EDGE_SHEETS)
            for sheet in sheets:
                # A sheet of remarks, or a list of nodes, has no second column. The last is tried regardless.
                if '","' in (text := _as_csv(source, sheet)) or sheet is sheets[-1]:
                    break
            if others := [other.title for other in sheets if other is not sheet]:
                source.notes.append(f"Read the sheet {excerpt(sheet.title)}, not {first_few(others)}.")
            return text
    except GraphError:
        raise
    except Exception as error:  # openpyxl has no error of its own for a damaged file.
        raise GraphError(f"The workbook is damaged: {excerpt(error, 200)}.") from None


def _as_csv(source: Source, sheet: Any) -> str:
    sheet.reset_dimensions()  # Some programs state them wrongly.
    text = io.StringIO()
    rows = csv.writer(text, lineterminator="\n", quoting=csv.QUOTE_ALL)
    n_cells = 0
    for number, row in enumerate(sheet.iter_rows(values_only=True)):
        n_cells += len(row)
        source.limits.check_bytes(3 * n_cells, "As a table, the sheet")
        if number > _EXCEL_ROWS:
            raise GraphError("The workbook is damaged: it has more rows than Excel allows.")
        cells = [_cell_text(value) for value in row]
        while cells and not cells[-1]:
            cells.pop()
        rows.writerow(cells)
    return text.getvalue()


def _cell_text(value: object) -> str:
    if isinstance(value, float) and value.is_integer():
        return str(int(value))
    return "" if value is None else str(value)
