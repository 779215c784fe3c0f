"""The formats by name, and the choice among them."""

from collections.abc import Callable
from dataclasses import dataclass, replace
from itertools import chain
from pathlib import PurePath

from colorlab.errors import GraphError
from colorlab.graphs.formats import structured
from colorlab.graphs.formats.intake.source import Source
from colorlab.graphs.formats.standard import (
    dimacs,
    dimacs_binary,
    dot,
    gexf,
    gml,
    graph6,
    graphml,
    itc,
    line_formats,
    maps,
    matrix_market,
    mermaid,
    metis,
    pajek,
    run_file,
    spatial_weights,
    sudoku,
    ucinet,
)
from colorlab.graphs.formats.tables.weighing import READINGS, read_sheet
from colorlab.graphs.formats.typed import sheet_of
from colorlab.graphs.formats.typed.parts import first_parts
from colorlab.graphs.formats.typed.resplitting import other_sheets
from colorlab.graphs.formats.wording import sentence_for
from colorlab.graphs.graph import Graph
from colorlab.graphs.reading import Alternative, Reading, ReadOptions
from colorlab.graphs.subjects import Map
from colorlab.phrases import excerpt, one_of


@dataclass(frozen=True)
class Format:
    title: str
    read: Callable[[Source], Graph]
    #: Whether a file has the format's signature. The readings of a table have none, and are weighed.
    recognize: Callable[[Source], bool] | None = None


# These hold nested data, which is weighed like a table unless it has a signature of its own.
_STRUCTURED = ("json", "python", "yaml")


def _read_table(source: Source) -> Graph:
    for name in _STRUCTURED if source.format else ():
        if (recognize := FORMATS[name].recognize) and recognize(source):
            return FORMATS[name].read(source)
    if source.format is None and not source.columns:
        sudoku.refuse_near_miss(source)
    return read_sheet(source, sheet_of(source), chain(other_sheets(source), first_parts(source)))


#: Signatures are tried in this order, the most particular first.
FORMATS = {
    "dimacs-binary": Format("Binary DIMACS", dimacs_binary.read, dimacs_binary.recognize),
    "shapefile": Format("Shapefile", maps.read_shapefile, maps.is_shapefile),
    "run": Format("Saved run", run_file.read, run_file.recognize),
    "sudoku": Format("Sudoku", sudoku.read, sudoku.recognize),
    "itc": Format("ITC 2007 exams", itc.read, itc.recognize),
    "json": Format("JSON", structured.read_json, structured.is_json),
    "gexf": Format("GEXF", gexf.read, gexf.recognize),
    "graphml": Format("GraphML", graphml.read, graphml.recognize),
    "matrixmarket": Format("Matrix Market", matrix_market.read, matrix_market.recognize),
    "mermaid": Format("Mermaid", mermaid.read, mermaid.recognize),
    "dot": Format("DOT", dot.read, dot.recognize),
    "pajek": Format("Pajek", pajek.read, pajek.recognize),
    "gml": Format("GML", gml.read, gml.recognize),
    "leda": Format("LEDA", line_formats.read_leda, line_formats.is_leda),
    "dl": Format("UCINET DL", ucinet.read, ucinet.recognize),
    "vna": Format("VNA", line_formats.read_vna, line_formats.is_vna),
    "graph6": Format("graph6", graph6.read, graph6.recognize),
    "dimacs": Format("DIMACS", dimacs.read, dimacs.recognize),
    "python": Format("Python", structured.read_python, structured.is_python),
    "yaml": Format("YAML", structured.read_yaml, structured.is_yaml),
    "tgf": Format("TGF", line_formats.read_tgf, line_formats.is_tgf),
    "lgl": Format("LGL", line_formats.read_lgl, line_formats.is_lgl),
    "gwt": Format("GWT", spatial_weights.read_gwt, spatial_weights.is_gwt),
    "gal": Format("GAL", spatial_weights.read_gal, spatial_weights.is_gal),
    "metis": Format("METIS", metis.read, metis.recognize),
} | {name: Format(title, _read_table) for name, title in READINGS.items()}
_ALIASES = {
    "sparse6": "graph6",
    "csv": "edgelist",
    "tsv": "edgelist",
    "mtx": "matrixmarket",
    "col": "dimacs",
    "geojson": "json",
    "topojson": "json",
    "enrolments": "enrollments",
}
_PHRASES = {"run": "a saved run", "sudoku": "a Sudoku"}


def format_of(source: Source) -> str | None:
    """The format that was asked for, or whose signature the file has. None for a table."""
    if source.format is None:
        return next(
            (name for name, each in FORMATS.items() if each.recognize and each.recognize(source)), None
        )
    name = _ALIASES.get(source.format.lower(), source.format.lower())
    if name not in FORMATS:
        raise GraphError(f"The format must be {one_of(FORMATS)}, not {excerpt(source.format)}.")
    return name


def read_source(source: Source) -> Graph:
    name = format_of(source)
    source.format = source.format and name
    graph = FORMATS[name].read(source) if name else _read_table(source)
    reading = graph.reading
    if reading is None:
        name = name if name and name not in READINGS else "json"
        reading = Reading(name, sentence_for(graph, _PHRASES.get(name, f"the file as {FORMATS[name].title}")))
    sheets = [
        Alternative(
            f"The {'layer' if isinstance(graph.subject, Map) else 'sheet'} {excerpt(layer)}",
            ReadOptions(layer=layer),
        )
        for layer in source.layers[:5]
    ]
    return replace(
        graph,
        name=graph.name or PurePath(source.file_name).stem,
        notes=tuple(dict.fromkeys(source.notes)),
        reading=replace(reading, alternatives=(*reading.alternatives, *sheets)),
    )
