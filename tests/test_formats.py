"""The formats beyond DIMACS text and edge lists. Where networkx or SciPy can write one, it is the witness."""

import gzip
import io
import json

import networkx as nx
import numpy as np
import openpyxl
import pytest
import scipy.io
from hypothesis import given

import colorlab
from colorlab import GraphError, parse_graph
from tests.helpers import REFERENCE, edge_set, edges_of, needs_reference, random_graphs, reference_rows
from tests.writers import WRITERS, workbook

PAW = edges_of("ab", "bc", "ca", "cd")
NUMBERED_PAW = edges_of((1, 2), (2, 3), (3, 1), (3, 4))
MATRIX = "a,0,1,1,0\nb,1,0,1,0\nc,1,1,0,1\nd,0,0,1,0\n"


def notes_of(graph):
    return " ".join(graph.notes)


@needs_reference
@pytest.mark.parametrize("row", reference_rows("files/expected.tsv", "\t"), ids=lambda row: row["file"])
def test_public_files_have_their_counts_with_or_without_a_name_or_gzip(row):
    path = REFERENCE / "files" / row["file"]
    for graph in (colorlab.read_graph(path), parse_graph(gzip.compress(path.read_bytes()))):
        assert (graph.n_vertices, graph.n_edges) == (int(row["vertices"]), int(row["edges"]))
        assert (f"self-loop on {row['self_loops']} " in notes_of(graph)) == (row["self_loops"] != "0")
        assert "announces" not in notes_of(graph)


@pytest.mark.parametrize("format", WRITERS)
@given(graph=random_graphs(max_vertices=20))
@pytest.mark.slow
def test_what_another_program_writes_is_detected_and_read(format, graph):
    nx.add_path(graph, [0, 1, len(graph), len(graph) + 1, 0, len(graph)])
    read = parse_graph(WRITERS[format](graph))
    first = min(read.labels)
    assert sorted(read.labels) == [vertex + first for vertex in sorted(graph)]
    assert edge_set(read) == {frozenset((u + first, v + first)) for u, v in graph.edges}


@pytest.mark.parametrize(
    "text",
    [
        ",a,b,c,d\n" + MATRIX,
        "Who?,a,b,c,d\n" + MATRIX,
        "a,b,c,d\n" + MATRIX,
        ("a,b,c,d\n" + MATRIX).replace(",", " "),
        "Clashes\n\n,a,b,c,d\n" + MATRIX + "Total,2,2,3,1\n",
        (",a,b,c,d\n" + MATRIX).replace(",", ";").replace("1", "1,5"),
        (",a,b,c,d\n" + MATRIX).replace("0", "").replace("1", "X"),
        MATRIX,
        "who,a,b,c,d,remark\n-,m,m,m,m\n" + MATRIX.replace("\n", ",fine\n"),
        "d,c,b,a,who\n0,1,1,0,a\n0,1,0,1,b\n1,0,1,1,c\n0,1,0,0,d\n",
        "a,b,c,d\n0,1,1,0\n1,0,1,0\n1,1,0,1\n0,0,1,0\n",
        ",a,b,c,d\nd,0,0,1,0\nc,1,1,0,1\nb,1,0,1,0\na,0,1,1,0\n",
        ",a,b,c,d\na\nb,1\nc,1,1\nd,0,0,1\n",
        "a b c\nb c\nc d\nd\n",
        "a: b, c\nb: a, c\nc: a, b, d\nd: c\n",
        "a: b c\nc: b d\n",
        "a,b,c\nb,a,c\nc,a,b,d\nd,c\n",
        "graph { a -- b -- c -- a; c -- d }",
        '/* x */ STRICT Graph "g" {\n# cpp\n node [shape=box, label="\\N"]; rankdir=LR\n a:n -- {b c} // y\n b -- c -- d }',
        'digraph { subgraph s { a; b } subgraph s -> c; "a" -> "" + "b" [w=1;x=<<b>]</b>>]; c -> d }',
        'graph { 1 [label=a]; 2 [label=<<i>b</i>>]; 3 [label="c"]; 4 [label=d]; 1, 2 -- 3; 1 -- 2; 3 -- 4 }',
        '*Network x\n*VERTICES 4\n1 "a"\n2 b\n3 "c" ic Red\n4 "d"\n*Arcs :1 "r"\n1 2 1\n*Edgeslist\n3 1 2 4\n'
        "*Partition p\n*Vertices 4\n1\n1\n2\n2\n",
        '*Vertices 4\n1 "a"\n2 "b"\n3 "c"\n4 "d"\n*Matrix\n0 1 1 0 1 0\n1 0\n1 1 0 1\n0 0 1 0\n',
        json.dumps([["a", "b"], ["b", "c"], ["c", "a"], ["c", "d"]]),
    ],
)
def test_one_graph_in_many_spellings(text):
    graph = parse_graph(text)
    assert (sorted(graph.labels), edge_set(graph)) == (list("abcd"), PAW)


@pytest.mark.parametrize(
    "text",
    [
        "0 1 1 0\n1 0 1 0\n1 1 0 1\n0 0 1 0\n",
        ",1,2,3,4\n1,0,1,1,0\n2,1,0,1,0\n3,1,1,0,1\n4,0,0,1,0\n",
        "1 2 3\n2 3\n3 4\n",
        "1 2 5 100\n2 3 1 200\n3 1 2 300\n3 4 7 400\n",
        "% METIS\n4 4\n2 3\n% inside\n1 3\n1 2 4\n3\n",
        "4 4 111 2\n9 5 5 2 7 3 7\n9 5 5 1 7 3 7\n9 5 5 1 7 2 7 4 7\n9 5 5 3 7\n",
        "%MatrixMarket matrix coordinate pattern symmetric\n\n4 4 4\n2 1\n3 2\n3 1\n4 3\n",
        "%%matrixmarket MATRIX coordinate complex hermitian\n4 4 5\n2 1 0 1\n3 2 1 0\n3 1 .5 1\n4 3 1 1\n4 1 0 0\n",
        "%%MatrixMarket matrix array real skew-symmetric\n4 4\n1\n1\n0\n1\n0\n1\n",
    ],
)
def test_one_numbered_graph_in_many_spellings(text):
    graph = parse_graph(text)
    assert (list(graph.labels), edge_set(graph)) == ([1, 2, 3, 4], NUMBERED_PAW)


def test_short_lists_are_not_taken_for_matrices_or_adjacency_lists():
    assert edge_set(parse_graph("1 2\n2 3\n")) == edges_of((1, 2), (2, 3))
    assert edge_set(parse_graph("0 1\n1 2\n")) == edges_of((0, 1), (1, 2))
    assert edge_set(parse_graph("source,target,weight\n1,2,1\n2,3,1\n")) == edges_of((1, 2), (2, 3))
    assert edge_set(parse_graph("1 2 3\n2 3 1\n3 4 2\n4 1 2\n5 1 4\n")) == edges_of(
        (1, 2), (2, 3), (3, 4), (4, 1), (5, 1)
    )
    assert parse_graph("1 2 3\n2 3 4\n", format="adjlist").n_edges == 4


NAMED_AND_PLACED = {
    "graphml": """<graphml><key id="k" for="node" attr.name="Label"/><key id="x" for="node" attr.name="x"/>
        <key id="y" attr.name="y"/><graph><edge source="p" target="q"/>
        <node id="p"><data key="k">A &amp; B</data><data key="x">1</data><data key="y">2</data></node>
        <node id="q"><data key="k">Ž</data><data key="x">3</data><data key="y">4</data></node></graph></graphml>""",
    "yed": """<graphml xmlns:y="y"><graph><node id="p"><data key="g"><y:N><y:Geometry x="1" y="-2"/>
        <y:NodeLabel>A &amp; B</y:NodeLabel></y:N></data><graph><node id="p::q"><data key="g"><y:Geometry x="3" y="-4"/>
        <y:NodeLabel>Ž</y:NodeLabel></data></node></graph></node><edge source="p" target="p::q"/></graph></graphml>""",
    "gexf": """\n<?xml version="1.0"?><gexf xmlns="g/9.9" xmlns:v="v"><graph><nodes><node id="0" label="A &amp; B">
        <v:position x="1" y="2"/></node><node id="1" label="Ž"><v:position x="3" y="4"/></node></nodes>
        <edges><edge source="0" target="1"/></edges></graph></gexf>""",
    "gml": """graph [ node [ id 5 label "A &amp; B" graphics [ x 1 y 2 ] ] # remark
        node [ id 6 label "Ž" graphics [ x 3.0 y 4 ] ] edge [ source 5 target 6 ] ]""",
    "dot": 'graph { p [label="A & B", pos="1,2!"]; Ž [pos="3,4"]; p -- Ž }',
    "pajek": '*Vertices 2\n1 "A & B" 1 -2 0.5\n2 "Ž" 3 -4 0.5\n*Edges\n1 2\n',
    "networkx": '{"nodes": [{"id": "A & B", "pos": [1, 2]}, {"id": "Ž", "pos": [3, 4]}],'
    '"links": [{"source": "A & B", "target": "Ž"}]}',
    "d3": '{"nodes": [{"name": "A & B", "x": 1, "y": 2}, {"name": "Ž", "x": 3, "y": 4}],'
    '"links": [{"source": 0, "target": 1}]}',
    "graphology": '{"options": {"type": "undirected"}, "edges": [{"key": "e", "source": "0", "target": "1"}],'
    '"nodes": [{"key": "0", "attributes": {"label": "A & B", "x": 1, "y": 2}},'
    '{"key": "1", "attributes": {"label": "Ž", "x": 3, "y": 4}}]}',
}


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "cp1252"])
@pytest.mark.parametrize("name", NAMED_AND_PLACED)
def test_names_and_coordinates_are_kept(name, encoding):
    graph = parse_graph(NAMED_AND_PLACED[name].replace("\n", "\r\n").encode(encoding))
    assert (graph.labels, graph.n_edges, graph.positions.tolist()) == (("A & B", "Ž"), 1, [[1, 2], [3, 4]])


def test_xml_is_read_in_the_encoding_that_it_declares():
    text = '<?xml version="1.0" encoding="ISO-8859-2"?><graphml><graph><node id="Łódź"/></graph></graphml>'
    assert parse_graph(text.encode("iso-8859-2")).labels == parse_graph(text.encode()).labels == ("Łódź",)


@pytest.mark.parametrize(("first_row", "title"), [(["id", "label"], "Edges"), (["Read me"], "Data")])
def test_a_workbook_gives_its_edge_sheet(first_row, title):
    book = openpyxl.load_workbook(io.BytesIO(workbook([first_row, ["a"]])))
    sheet = book.create_sheet(title)
    for row in [["Clashes"], [], [None, "Source", "Target"], [None, 1.0, "01"], [None, "01", "a, b"]]:
        sheet.append(row)
    book.save(file := io.BytesIO())
    graph = parse_graph(file.getvalue())
    assert edge_set(graph) == edges_of(("1", "01"), ("01", "a, b"))
    assert f'Read the sheet "{title}"' in notes_of(graph)


def test_a_rectangular_matrix_market_file_is_bipartite():
    scipy.io.mmwrite(file := io.BytesIO(), np.array([[1, 0, 0], [0, 0, 1]]))
    assert edge_set(parse_graph(file.getvalue())) == edges_of(("r1", "c1"), ("r2", "c3"))


@pytest.mark.parametrize(
    ("text", "note"),
    [
        ("digraph { a -> b }", "directed"),
        ("graph { a -- b [weight=2] }", "weights"),
        ("graph { a -- b } graph { c }", "1 further graph"),
        ("graph [ node [ id 1 ] edge [ source 1 target 2 ] ]", "only the edges mention: 2"),
        ('graph [ node [ id 1 label "x" ] node [ id 2 label "x" ] ]', "share a name"),
        ("graph [ directed 1 ] graph [ ]", "1 further graph"),
        ("<graphml><graph><hyperedge/></graph><graph/></graphml>", "1 hyperedge"),
        ("A_\nBw\nBw\n", "2 further graphs"),
        (",a,b\na,0,1\nb,0,1\n", "self-loop on 1 vertex"),
        (",a,b,c\na,0,1,0\nb,0,0,0\nc,1,0,0\n", "directed"),
        ("%%MatrixMarket matrix coordinate pattern symmetric\n4 4 5\n2 1\n", "cut off"),
        ("*Vertices 2\n*Edges\n1 2\n*Vertices 3\n", "1 further graph"),
    ],
)
def test_changes_are_noted(text, note):
    assert note in notes_of(parse_graph(text))


@pytest.mark.parametrize(
    ("content", "message"),
    [
        ("graph {\na -- b\nb -- ;\n}", "Line 3: expected a name"),
        ("graph {\na -- b\n", "Line 2: the file ends"),
        (
            "graph [\nnode [ id 1 ]\nedge [ source 1 ]\n]",
            "Line 3: expected an edge with a source and a target",
        ),
        ("graph [\nnode [ id 1\n", "Line 2: the bracket"),
        (
            "<graphml>\n<graph>\n<edge source='a'/>\n</graph></graphml>",
            'Line 3: expected <edge> to have "target"',
        ),
        ("<gexf>\n<graph>\n</gexf>", "Line 3: expected well-formed XML"),
        ("<!DOCTYPE html><html></html>", "this is <html>"),
        ('{"nodes": [],\n"links": [,]}', "Line 2: expected valid JSON"),
        ('{"name": "a package"}', 'a list of "nodes"'),
        ('{"links": [{"source": 1}]}', "Edge 1"),
        ("*Vertices 2\n*Edges\n1 3\n", "Line 3: expected vertex numbers from 1 to 2"),
        (
            "%%MatrixMarket matrix coordinate real general\n2 2 1\n3 1 1\n",
            "Line 3: expected a row from 1 to 2",
        ),
        (">>graph6<<IheA", "Line 1: expected 8 characters"),
        (",a,b,c,d\n" + MATRIX.replace("b,1", "b,#REF!"), "Line 3: expected a number"),
        ("0 1 0 1 1\n1 0 1 0 1\n0 1 0 0 1\n", "square matrix"),
        (b"11\np edge 9 1\n\0\0", "cut off"),
        (gzip.compress(b"a b\n" * 100, mtime=0)[:-9], "gzip file is damaged"),
        (b"PK\x03\x04 and nothing", "zip file is damaged"),
        (b"\xd0\xcf\x11\xe0", "Save it as .xlsx"),
    ],
)
def test_errors_give_the_line_and_what_was_expected(content, message):
    with pytest.raises(GraphError, match=message):
        parse_graph(content)
