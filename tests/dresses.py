"""A networkx graph on the vertices 0…n−1, typed as people type one. `name` gives each vertex its label."""

import json

import networkx as nx
import yaml


def _lines(rows):
    return "".join(f"{row}\n" for row in rows)


def _neighbors(graph, name, once=False):
    return {name(v): [name(u) for u in sorted(graph[v]) if u > v or not once] for v in sorted(graph)}


def _lists(form, gap, head="", once=False):
    def write(graph, name):
        rows = (form.format(v, gap.join(map(str, us))) for v, us in _neighbors(graph, name, once).items())
        return head.format(n=len(graph), m=graph.size()) + _lines(row.rstrip(" ,") for row in rows)

    return write


def _edges(form, head="", gap="\n", tail="\n"):
    def write(graph, name):
        rows = (
            form.format(name(u), name(v), i=i + 1, w=1 + (u + 3 * v) % 7)
            for i, (u, v) in enumerate(graph.edges)
        )
        return head.format(n=len(graph), m=graph.size()) + gap.join(rows) + tail

    return write


def _matrix(graph):
    return nx.to_numpy_array(graph, sorted(graph), dtype=int)


def _gal(graph, name):
    rows = _neighbors(graph, name).items()
    return f"{len(graph)}\n" + _lines(f"{v} {len(us)}\n{' '.join(map(str, us))}" for v, us in rows)


def _own_keywords(graph, name):
    return ";".join(map(str, ["W", *map(name, graph)])) + "\n" + _edges("Kr;{};{}")(graph, name)


def _with_degrees(graph, name):
    rows = _neighbors(graph, name).items()
    return f"{len(graph)}\n" + _lines(" ".join(map(str, [v, len(us), *us])) for v, us in rows)


#: These name every vertex. Names may have spaces in the first group.
WHOLE = {
    "colon": _lists("{}: {}", ", "),
    "colon, counted, with stops": _lists("{}: {}.", ", ", "{n}\n"),
    "colon, once": _lists("{}: {}", ", ", once=True),
    "semicolon": _lists("{}; {}", ", "),
    "one cell": _lists('{},"{}"', ", ", "Region,Neighbors\n"),
    "one cell, once": _lists('{},"{}"', ";", "state,borders\n", once=True),
    "dashes": _lists("{} -- {}", ", "),
    "brackets": _lists("{} -> [{}]", ", "),
    "commas": _lists("{},{}", ","),
    "commas, once": _lists("{},{}", ",", once=True),
    "json": lambda graph, name: json.dumps(_neighbors(graph, name)),
    "python": lambda graph, name: f"graph = {_neighbors(graph, name)}\n",
    "yaml": lambda graph, name: yaml.safe_dump(_neighbors(graph, name)),
    "records": lambda graph, name: json.dumps(
        [{"id": v, "adj": us} for v, us in _neighbors(graph, name).items()]
    ),
}
WHOLE_WITHOUT_SPACES = {
    "arrow": _lists("{} -> {}", " "),
    "linked list": _lists("{} -> {}", " -> "),
    "spaces, once": _lists("{} {}", " ", once=True),
    "spaces": _lists("{} {}", " "),
    "spaces, counted": _lists("{} {}", " ", "{n} {m}\n"),
    "with degrees": _with_degrees,
    "gal": _gal,
    "own keywords": _own_keywords,
}
#: These count the vertices, so they are whole where the vertices are numbers.
COUNTED = {
    "n": _edges("{} {}", "{n}\n"),
    "n m": _edges("{} {}", "{n} {m}\n"),
    "n m, weighted": _edges("{} {} {w}", "{n} {m}\n"),
    "n then m": _edges("{},{}", "{n}\n{m}\n"),
    "n then m, with a footer": _edges("{} {}", "{n}\n{m}\n", tail="\nTime to generate: 12 ms\n"),
    "labeled": _edges("{} {}", "VERTICES = {n}\nEDGES = {m}\n"),
    "rows": _lists("{1}", " ", "{n}\n"),
    "nested rows": lambda graph, name: json.dumps(list(_neighbors(graph, name).values())),
    "nested matrix": lambda graph, _: json.dumps(_matrix(graph).tolist()),
    "printed matrix": lambda graph, _: str(_matrix(graph)),
    "counted matrix": lambda graph, _: (
        f"{len(graph)}\n" + _lines(" ".join(map(str, row)) for row in _matrix(graph))
    ),
}
#: These leave out a vertex with no edge.
EDGES_ONLY = {
    "plain": _edges("{},{}"),
    "weighted": _edges("{}\t{}\t{w}"),
    "hyphens": _edges("{}-{}"),
    "hyphens on a line": _edges("{}-{}", gap=", "),
    "spaced hyphens": _edges("{} - {}"),
    "arrows": _edges("{} -> {}"),
    "sets": _edges("{{{},{}}}", "E = {{", ",", "}"),
    "tuples": _edges("({}, {})"),
    "from R": _edges('"{i}","{}","{}"', '"","V1","V2"\n'),
    "from pandas": _edges("{i},{},{}", ",0,1\n"),
    "codes and names": _edges("{0},Land of {0},{1},Land of {1}", "code,name,border_code,border_name\n"),
    "interactions": _edges("{}\tpp\t{}"),
}
