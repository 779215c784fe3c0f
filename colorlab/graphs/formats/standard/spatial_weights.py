"""The neighbor files of GeoDa, PySAL and spdep: GAL has lists, and GWT has weighted pairs."""

import re

import numpy as np

from colorlab.errors import GraphError
from colorlab.graphs.formats.intake.building import as_labels, build_from_matrix, note_weights
from colorlab.graphs.formats.intake.source import Source
from colorlab.graphs.graph import Graph
from colorlab.graphs.reading import Loss
from colorlab.phrases import counted

_HEADER = re.compile(r"\s*(?:0 +(\d{1,12}) +\S.*[^\W\d].*|(\d{1,12}) *)\n")

Arcs = list[tuple[str, str]]


def is_gal(source: Source) -> bool:
    """Whether the extension says GAL, or every count agrees and the lists mirror each other."""
    if not _HEADER.match(source.beginning):
        return False
    if source.extension == ".gal":
        return True
    try:
        regions, arcs = _gal(source)
    except GraphError:
        return False
    return len(regions) > 2 and bool(arcs) and set(arcs) == {(v, u) for u, v in arcs}


def read_gal(source: Source) -> Graph:
    return _graph(source, *_gal(source))


def is_gwt(source: Source) -> bool:
    header = _HEADER.match(source.beginning)
    return bool(header) and (
        source.extension in (".gwt", ".kwt")
        or bool(re.match(r"0 \d+ \S+ [^\W\d]\S*\s*\n(\S+ +){2}[\d.]+\s", source.beginning))
    )


def read_gwt(source: Source) -> Graph:
    n, arcs = _count(source), []
    for number, line in enumerate(source.text.lstrip().split("\n")[1:], 2):
        if len(words := line.split()) not in (0, 3):
            raise source.error_at(number, "two regions and a weight")
        arcs += [(words[0], words[1])] if words else []
    note_weights(source)
    graph = _graph(source, list(dict.fromkeys(tail for tail, _ in arcs)), arcs)
    if graph.n_vertices < n:
        islands = counted(n - graph.n_vertices, "region")
        source.notes.append(Loss(f"Left out {islands} with no neighbor, which a GWT file does not name."))
    return graph


def _count(source: Source) -> int:
    if not (header := _HEADER.match(source.beginning)):
        raise source.error_at(1, 'the number of regions, alone or as in "0 49 columbus POLYID"')
    return int(header[1] or header[2])


def _gal(source: Source) -> tuple[list[str], Arcs]:
    n, regions, arcs = _count(source), [], []
    lines = ((m[0].split(), m.start()) for m in re.finditer(r"\S.*", source.text))
    next(lines)
    for words, offset in lines:
        if len(words) != 2 or not re.fullmatch("[0-9]{1,9}", words[1]):
            raise source.error_at(source.line_at(offset), "a region and its number of neighbors")
        others, offset = next(lines, ([], offset)) if int(words[1]) else ([], offset)
        if len(others) != int(words[1]):
            raise source.error_at(source.line_at(offset), counted(int(words[1]), "neighbor"))
        regions.append(words[0])
        arcs += [(words[0], other) for other in others]
    if len(set(regions)) != n:
        raise GraphError(f"The file announces {counted(n, 'region')}, but has {len(set(regions)):,}.")
    return regions, arcs


def _graph(source: Source, regions: list[str], arcs: Arcs) -> Graph:
    number = {name: place for place, name in enumerate(dict.fromkeys(regions))}
    entries = [number.setdefault(end, len(number)) for arc in arcs for end in arc]
    return build_from_matrix(
        source, as_labels(list(number)), np.array(entries, dtype=np.int64).reshape(-1, 2)
    )
