"""A sheet of a workbook as CSV.

calamine holds a whole sheet in memory and hides error cells, so openpyxl, which does neither, reads `.xlsx`.
"""

import csv
import io
import warnings
import zipfile
from collections.abc import Callable, Iterable, Sequence
from functools import partial
from itertools import islice
from typing import Any

from defusedxml.ElementTree import iterparse

from colorlab.errors import GraphError
from colorlab.graphs import titles
from colorlab.graphs.formats.intake.source import Source
from colorlab.graphs.reading import Loss
from colorlab.phrases import excerpt, first_few

OLD_OFFICE_MARK = b"\xd0\xcf\x11\xe0"

_ROWS_SEARCHED = 3
_EXCEL_ROWS = 1_048_576
_EDGE_SHEETS = ("edges", "links", "connections", "arcs", "enrollments", "enrolments")
_BYTES_OF_A_HELD_CELL = 32
_ODS_TABLE = "{urn:oasis:names:tc:opendocument:xmlns:table:1.0}"

#: For each sheet by name: whether it is hidden, and what gives its rows.
Sheets = dict[str, tuple[bool, Callable[[], Iterable[Sequence[object]]]]]


def is_workbook(archive: zipfile.ZipFile) -> bool:
    names = archive.namelist()
    return "xl/workbook.xml" in names or ("mimetype" in names and b"spreadsheet" in archive.read("mimetype"))


def sheet_as_csv(source: Source, archive: zipfile.ZipFile | None) -> None:
    """Put the likeliest sheet in the place of the source's data."""
    try:
        with warnings.catch_warnings(action="ignore"):  # About styles and extensions that we do not use.
            is_xlsx = archive is not None and "xl/workbook.xml" in archive.namelist()
            text = _chosen_sheet(source, _xlsx_sheets(source) if is_xlsx else _other_sheets(source, archive))
    except (GraphError, KeyboardInterrupt, SystemExit):
        raise
    except (
        BaseException
    ) as error:  # Neither library has one error for damage, and a Rust panic is no Exception.
        if archive is None:
            raise GraphError(
                "This Office file is damaged, locked or no workbook. Save it as .xlsx or .csv."
            ) from None
        raise GraphError(f"The workbook is damaged: {excerpt(error, 200)}.") from None
    source.data, source.encoding = text.encode(errors="backslashreplace"), "utf-8"


def _chosen_sheet(source: Source, sheets: Sheets) -> str:
    if source.layer is not None:
        if source.layer not in sheets:
            raise GraphError(
                f"There is no sheet {excerpt(source.layer)}. There is {first_few(list(sheets))}."
            )
        return _as_csv(source, sheets[source.layer][1]())

    def rank(name: str) -> tuple[bool, bool, bool]:
        is_hidden, rows = sheets[name]
        is_titled = len(sheets) > 1 and any(map(_is_graph_header, islice(rows(), _ROWS_SEARCHED)))
        return is_hidden, name.lower() not in _EDGE_SHEETS, not is_titled

    names = sorted(sheets, key=rank)
    texts = {}
    for name in names:
        texts[name] = _as_csv(source, sheets[name][1]())
        if '","' in texts[name]:  # A sheet of remarks, or a list of nodes, has no second column.
            break
    else:
        name = next((name for name in names if texts[name].strip()), names[0])
    if others := [other for other in names if other != name]:
        source.notes.append(
            Loss(f"Read the sheet {excerpt(name)}, not {first_few(others)}. For another, set the layer.")
        )
    source.layers = others
    return texts[name]


def _is_graph_header(row: Sequence[object]) -> bool:
    """Whether a row has titles for the ends of an edge, or for a student and an exam."""
    names = [titles.folded(_cell_text(cell)) for cell in row[:100]]
    students, exams = (titles.columns_of(kind, names) for kind in (titles.STUDENT, titles.COURSE))
    # "Students" beside a course is mostly the course's size.
    has_student = any(column not in exams and not names[column].endswith("s") for column in students)
    return bool(titles.named_ends(names) or (has_student and exams))


def _xlsx_sheets(source: Source) -> Sheets:
    import openpyxl

    def rows(sheet: Any) -> Any:
        sheet.reset_dimensions()  # Some programs state them wrongly.
        return sheet.iter_rows(values_only=True)

    workbook = openpyxl.load_workbook(io.BytesIO(source.data), read_only=True, data_only=True)
    return {
        sheet.title: (sheet.sheet_state != "visible", partial(rows, sheet)) for sheet in workbook.worksheets
    }


def _other_sheets(source: Source, archive: zipfile.ZipFile | None) -> Sheets:
    from python_calamine import CalamineWorkbook, SheetVisibleEnum

    def rows(name: str) -> Any:
        sheet = workbook.get_sheet_by_name(name)
        source.limits.check_bytes(3 * sheet.height * sheet.width, "As a table, the sheet")
        return sheet.to_python()

    if archive is not None:
        source.limits.check_bytes(_BYTES_OF_A_HELD_CELL * _cells_in_ods(archive), "As a table, the workbook")
    workbook = CalamineWorkbook.from_filelike(io.BytesIO(source.data))
    return {
        sheet.name: (sheet.visible != SheetVisibleEnum.Visible, partial(rows, sheet.name))
        for sheet in workbook.sheets_metadata
    }


def _cells_in_ods(archive: zipfile.ZipFile) -> int:
    """The area that the filled cells span. One element can stand for any number of rows or columns."""
    total = row = column = height = width = 0
    is_filled = False
    with archive.open("content.xml") as content:
        for _, element in iterparse(content):
            if element.tag.endswith("table-cell"):
                column += abs(int(element.get(f"{_ODS_TABLE}number-columns-repeated", 1)))
                if len(element) or any("value" in name or "formula" in name for name in element.attrib):
                    is_filled, width = True, max(width, column)
            elif element.tag == f"{_ODS_TABLE}table-row":
                row += abs(int(element.get(f"{_ODS_TABLE}number-rows-repeated", 1)))
                height, column, is_filled = row if is_filled else height, 0, False
                element.clear()
            elif element.tag == f"{_ODS_TABLE}table":
                total, row, height, width = total + height * width, 0, 0, 0
    return total


def _as_csv(source: Source, rows: Iterable[Sequence[object]]) -> str:
    text = io.StringIO()
    writer = csv.writer(text, lineterminator="\n", quoting=csv.QUOTE_ALL)
    n_cells = 0
    for number, row in enumerate(rows):
        n_cells += len(row)
        source.limits.check_bytes(max(3 * n_cells, text.tell()), "As a table, the sheet")
        if number > _EXCEL_ROWS:
            raise GraphError("The workbook is damaged: it has more rows than Excel allows.")
        cells = [_cell_text(value) for value in row]
        while cells and not cells[-1]:
            cells.pop()
        writer.writerow(cells)
    return text.getvalue()


def _cell_text(value: object) -> str:
    if isinstance(value, float) and value.is_integer():
        return str(int(value))
    return "" if value is None else str(value)
