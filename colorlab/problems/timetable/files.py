"""A timetable's tables as CSV files and as a workbook, in which no name can become a formula."""

import io
from collections.abc import Iterable

from colorlab.errors import ColorLabError
from colorlab.graphs.graph import Graph
from colorlab.graphs.labels import xml_text
from colorlab.problems.tables import csv_file
from colorlab.problems.timetable.sheets import Row, Sheets
from colorlab.solver.result import Result

# Excel's own limits. It keeps 15 digits of a number.
_MAX_ROWS, _MAX_CHARACTERS, _MAX_NUMBER = 1_048_576, 32_767, 10**15
_WIDEST_COLUMN, _ROWS_MEASURED = 80, 500


def exams_csv(graph: Graph, result: Result) -> bytes:
    return _csv(Sheets(graph, result).exams())


def seats_csv(graph: Graph, result: Result) -> bytes:
    return _csv(Sheets(graph, result).seats())


def students_csv(graph: Graph, result: Result) -> bytes:
    return _csv(Sheets(graph, result).students())


def workbook(graph: Graph, result: Result) -> bytes:
    from openpyxl import Workbook
    from openpyxl.cell import WriteOnlyCell
    from openpyxl.styles import Alignment, Font
    from openpyxl.utils import get_column_letter

    sheets = Sheets(graph, result)
    tables = {
        "Summary": list(sheets.summary()),
        "Timetable": list(sheets.exams()),
        "Seats": list(sheets.seats()),
        "Students": list(sheets.students()),
    }
    if max(map(len, tables.values())) > _MAX_ROWS:
        raise ColorLabError(
            f"A sheet of Excel holds {_MAX_ROWS:,} rows, which is too few. Export CSV instead."
        )
    book, bold = Workbook(write_only=True), Font(bold=True)
    wrapped = Alignment(horizontal="left", vertical="top", wrap_text=True)
    for title, rows in tables.items():
        sheet = book.create_sheet(title)
        sheet.freeze_panes = "A2"
        for number, column in enumerate(zip(*rows[:_ROWS_MEASURED], strict=True), 1):
            width = min(max(len(str(value)) for value in column) + 3, _WIDEST_COLUMN)
            sheet.column_dimensions[get_column_letter(number)].width = width
        for number, row in enumerate(rows):
            cells = [WriteOnlyCell(sheet, _held(value)) for value in row]
            for cell in cells:
                if isinstance(cell.value, str):
                    cell.data_type = "s"  # Not the formula or error that openpyxl takes "=A1" or "#N/A" for.
                if number == 0:
                    cell.font = bold
                elif title == "Summary":
                    cell.alignment = wrapped
            sheet.append(cells)
    file = io.BytesIO()
    book.save(file)
    return file.getvalue()


def _held(value: object) -> str | float:
    if isinstance(value, int | float) and abs(value) < _MAX_NUMBER:
        return value
    return xml_text(value if isinstance(value, str) else str(value))[:_MAX_CHARACTERS]


def _csv(table: Iterable[Row]) -> bytes:
    header, *rows = table
    return csv_file(header, rows)
