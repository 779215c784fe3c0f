"""A graph on the vertices 0…n−1 among the other things that homework files hold, such as colors and places.

A layout is a template. `{n}` and `{m}` are the counts, and `<kind form>` is a block with a line for each
edge (E), vertex (V) or cell of the matrix (M). A `~` for the space puts the lines side by side.
"""

import re
from itertools import product

PLACES = re.findall(r"\w+", "Avon Bute Cork Derry Essex Fife Gwent Hull Islay Jura Kent Leith Mayo Neath")
NUMBERS = (str, lambda vertex: str(vertex + 1))
NAMES = (PLACES.__getitem__, lambda vertex: chr(65 + vertex))


def written(layout, graph, name, rng):
    def vertex(v):
        others = [name(u) for u in sorted(graph[v])]
        return {
            "v": name(v),
            "i": v + 1,
            "place": PLACES[v],
            "spaced": " ".join(others),
            "commas": ",".join(others),
            "chain": "".join(f"-{other}" for other in others),
            "weighted": " ".join(f"{rng.randint(1, 20)},{other}" for other in others),
            "x": rng.randint(100, 500),
            "y": rng.randint(100, 500),
            "k": rng.randint(1, 4),
            "color": rng.choice(["red", "green", "blue"]),
            "row": " ".join(str(int(graph.has_edge(v, u))) for u in graph),
            "far": " ".join("0" if u == v else "7" if graph.has_edge(v, u) else "1000" for u in graph),
        }

    edges = enumerate(sorted(map(sorted, graph.edges)), 1)
    blocks = {
        "V": list(map(vertex, graph)),
        "E": [{"u": name(u), "v": name(v), "i": i, "w": rng.randint(1, 30)} for i, (u, v) in edges],
        "M": [{"u": name(u), "v": name(v), "w": int(graph.has_edge(u, v))} for u, v in product(graph, graph)],
    }

    def block(found):
        return {" ": "\n", "~": " "}[found[2]].join(found[3].format(**each) for each in blocks[found[1]])

    text = re.sub("<([VEM])([ ~])(.*?)>", block, layout, flags=re.DOTALL)
    return text.replace("{n}", str(len(graph))).replace("{m}", str(graph.size())) + "\n"


#: These bring in a vertex that has no edge.
NUMBERED = [
    "p {n} {m}\n<E {u} {v}>",
    "n {n}\n<E {u} {v}>",
    "n {n}\n<E e {u} {v}>",
    "edge {n} {m}\n<E e {u} {v}>",
    "{n} 3\n<E {u} {v}>",
    "0\n{n} {m}\n<E {u} {v}>",
    "n,m\n{n},{m}\n<E {u},{v}>",
    "# Nodes: {n} Edges: {m}\n<E {u} {v}>",
    "petersen\n{n} {m}\n<E {u} {v}>",
    "Graph with {n} vertices and {m} edges\n<E {u} {v}>",
    "Wierzcholki: {n}\nKrawedzie: {m}\n<E {u} {v}>",
    'NAME: map\nNODES: {n}\nEDGES: {m}\n<V {v} {x} {y} "" "0xff">\n<E {u} {v} 1.0 "0xff">',
    "NAME : g\nTYPE : HCP\nDIMENSION : {n}\nEDGE_DATA_SECTION\n<E {u} {v}>\n-1\nEOF",
    "{n} {m}\n<V {v} {k}>\n<E {u} {v}>",
    "{n} {m}\n<E {u} {v}>\n<V {v} {k}>",
    "{n} {m}\n<E {u} {v}>\n<V {x} {y}>",
    "{n}\n<V {v} {x} {y}>\n<E {i} {u} {v}>",
    "{n} {m} <E~{u} {v}>",
    "{n}\n<E~{u} {v}>",
    "{n} {m}\n<E {u} {v}>\n4 4\n1 2\n2 3\n3 4\n1 4\n0 0",
    "2\n{n} {m}\n<E {u} {v}>\n4 4\n1 2\n2 3\n3 4\n1 4",
    "<V {v} {x} {y}>\n<E {u} {v}>",
    "<V {v} {place}>\n<E {u} {v}>",
    "nodedef>name\n<V {v}>\nedgedef>node1,node2\n<E {u},{v}>",
    "<M {u} {v} {w}>",
    "# Number of vertices:\n{n}\n<E {u},{v}:{w}>",
    "{n}\n<E {u} {v}>\n\n3\n0 1\n1 2\n0 2",
    "p edge {n} {m}\n<E {u} {v} .5>",
    "<V {place}: {commas}>",
    "<V {v} {weighted}>",
    "{n}\n<V {v} {k} {spaced}>",
    "{n}\n<V {v} {spaced} {k}>",
    "<V {v} {spaced}>\n3",
    "<V {v}: {spaced}>\n\nAcyclic: No\nAverage Degree: 3.2\nBipartite: No\nChromatic Number: 3",
    "{n}\n<V {row}>\n4\n<V {x}.5 {y}.25 {k}>\nSolved in 3 ms\nColors: 4",
    "{n}\n<V {x} {y}>\n<V {row}>",
    "<V {row}>\n\n0 1 1\n1 0 1\n1 1 0",
    "{n}\n<V {far}>",
    "{n}\n<M {w}>",
    '{"numVertices": {n}, "edges": [<E~[{u}, {v}],> [2, 1]]}',
]
NAMED = [
    "<V {v}>\n*\n<E {u},{v}>",
    "<V {v}>\nEND\n<E {u} {v}>\nEND",
    "<V {v},{x},{y}>\n<E {u},{v}>",
    "<E {u} {v}>\n\n<V {v} {color}>",
    "id,size\n<V {v},{x}>\nsource,target\n<E {u},{v}>",
    "<V node {v} {x} {y}>\n<E link {u} {v}>",
    "VIRTUAL_REGISTERS\n<V {v} R0 R1>\nINTERFERENCES\n<E {u} {v}>",
    "Map of Ireland\n<V {v} {spaced}>",
    "Sousede;Okres\n<V {commas};{v}>",
    "Okres;Sousede\n<V {v};{commas}>",
    "vermelho verde azul\n<V {v} {spaced}>",
    "<V {v}: {commas}>\nColors: red, green, blue",
    "<V {v}: {commas}>\n\ncolors = 3",
    "<V {i}. {v}: {commas}>",
    "<V {v}{chain}>",
]
#: These name only the ends of edges.
BARE = [
    "<E e{i},{u},{v}>",
    "<E from {u} to {v}>",
    "edge,u,v\n<E e,{u},{v}>",
    "<E {u} {v} C = {w}>",
    "<E {u}-{v}-1>",
    "<E e{i}: {u}-{v}>",
    "undirected\n<E {u} {v}>",
    '{"source": [<E~{u},>], "target": [<E~{v},>]}',
]
