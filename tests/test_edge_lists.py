import pytest

from colorlab import GraphError, parse_graph
from colorlab.graphs.formats.intake import splitting
from tests.helpers import HOSTILE_LABELS, edge_set, edges_of

NAMES = edges_of(("Ann", "Bo"), ("Bo", "Cy"), ("Cy", "Ann"), ("Cy", "Di"))
NUMBERS = edges_of((1, 2), (2, 3), (3, 1), (3, 7))
NAME_ROWS = "Ann,Bo\nBo,Cy\nCy,Ann\nCy,Di\n"
NUMBER_ROWS = "1 2\n2 3\n3 1\n3 7\n"


def with_column(rows, cell):
    return rows.replace("\n", f"{cell}\n")


@pytest.mark.parametrize(
    "text",
    [
        *(NAME_ROWS.replace(",", gap) for gap in (",", " ", "\t", ";", "|", " , ", "   ", " -- ", " -> ")),
        NAME_ROWS.replace("\n", "\r"),
        NAME_ROWS.replace("Ann", '"Ann"'),
        NAME_ROWS.replace("Ann", '"Ann"').replace(",", " "),
        "# friends, of a kind\n" + NAME_ROWS,
        "#friends of some kind\n" + NAME_ROWS.replace(",", " "),
        f"```csv\n{NAME_ROWS}```\n",
        "Exam A,Exam B\n" + NAME_ROWS,
        "| from | to |\n|---|---|\n"
        + "".join(f"| {row.replace(',', ' | ')} |\n" for row in NAME_ROWS.split()),
        str([tuple(row.split(",")) for row in NAME_ROWS.split()]),
        with_column(NAME_ROWS.replace(",", " "), " 2026-05-01 12:30"),
        "sep=;\n" + NAME_ROWS.replace(",", ";"),
        with_column(NAME_ROWS, ",,") + ",,,\n\n",
        with_column(NAME_ROWS.replace(",", ";"), ";1,5"),
        with_column(NAME_ROWS.replace(",", " "), " 1,5"),
        with_column(NAME_ROWS.replace(",", " "), " {'weight': 2, 'a': 1}"),
        with_column(NAME_ROWS.replace(",", " "), " # a remark"),
        *(
            f"{header}\n{NAME_ROWS}"
            for header in ("Source,TARGET", "from,to", "desde,hasta", "Node 1,Node 2")
        ),
        "mistä,mihin\n" + NAME_ROWS,
        "kuka,kenet,paino\n" + with_column(NAME_ROWS, ",2"),
        "My friends\n\nsource,target\n" + NAME_ROWS,
        "My friends, 2026\nsource,target\n" + NAME_ROWS,
        "source,target\n" + NAME_ROWS + "\nExported on 1 May\n",
        "source,target,weight\n" + with_column(NAME_ROWS, ",1") + "Total,,4\n",
        "id,target,kind,source\n1,Bo,x,Ann\n2,Cy,x,Bo\n3,Ann,x,Cy\n4,Di,x,Cy\n",
        "nro,paino,kuka,kenet\n1,5,Ann,Bo\n2,3,Bo,Cy\n3,1,Cy,Ann\n4,5,Cy,Di\n",
        ",source,target\n0,Ann,Bo\n1,Bo,Cy\n2,Cy,Ann\n3,Cy,Di\n",
        ",Ann,Bo\n,Bo,Cy\n,Cy,Ann\n,Cy,Di\n",
    ],
)
def test_a_list_of_names_in_any_dress(text):
    graph = parse_graph(text)
    assert (graph.labels, edge_set(graph)) == (("Ann", "Bo", "Cy", "Di"), NAMES)


@pytest.mark.parametrize(
    "text",
    [
        NUMBER_ROWS,
        "# Nodes: 4 Edges: 4\n#FromNodeId\tToNodeId\n" + NUMBER_ROWS.replace(" ", "\t"),
        "% sym unweighted\n% 4 7 7\n" + with_column(NUMBER_ROWS, "\t1 1200000"),
        "4\n" + NUMBER_ROWS,
        "A graph of four edges\n" + NUMBER_ROWS,
        "u v w\n" + with_column(NUMBER_ROWS, " 0.5"),
        "x,y\n" + NUMBER_ROWS.replace(" ", ","),
        NUMBER_ROWS + "\nend of file\n",
    ],
)
def test_a_list_of_numbers_in_any_dress(text):
    graph = parse_graph(text)
    assert (graph.labels, edge_set(graph)) == ((1, 2, 3, 7), NUMBERS)


@pytest.mark.parametrize(
    ("text", "labels"),
    [
        ("1 01\n01 2\n", ("1", "01", "2")),
        ("NA,nan\nnan,null\n", ("NA", "nan", "null")),
        ("C# F#\nF# Go\n", ("C#", "F#", "Go")),
        ("#1,#2\n#2,#3\n", ("#1", "#2", "#3")),
        ("New York,San José\nSan José,Lima\n", ("New York", "San José", "Lima")),
        ("New York\tLima\nLima\tSan José\nLas Vegas\n", ("New York", "Lima", "San José", "Las Vegas")),
        ('"Doe, J.",Bo\nBo,"say ""hi"""\n', ("Doe, J.", "Bo", 'say "hi"')),
        ("a b\nc\n", ("a", "b", "c")),
        ("x\na b\nb c\n", ("x", "a", "b", "c")),
        ("a b\nc d\ne f\n", tuple("abcdef")),
        ("z a\na b\n", tuple("zab")),
        ("e f\nc e\np c\n", tuple("efcp")),
        ("Start,End\nEnd,Pause\n", ("Start", "End", "Pause")),
        ("node1 node2\nnode3 node4\n", ("node1", "node2", "node3", "node4")),
        ("".join(f"hub,{label}\n" for label in HOSTILE_LABELS), ("hub", *HOSTILE_LABELS)),
    ],
)
def test_names_stay_as_written(text, labels):
    assert parse_graph(text).labels == labels


@pytest.mark.parametrize(
    ("name", "encoding"),
    [
        *(("Žerovnik", encoding) for encoding in ("utf-8-sig", "utf-16", "utf-16-le", "utf-32", "cp1252")),
        ("São João", "cp1252"),
        ("Müller", "cp1252"),
        ("Wrocław", "cp1250"),
        ("Иванова", "cp1251"),
    ],
)
def test_encodings(name, encoding):
    graph = parse_graph(f"source,target\n{name},Bo\n".encode(encoding))
    assert graph.labels == (name, "Bo")
    assert (encoding in " ".join(graph.notes)) == encoding.startswith("cp")


def test_slips_in_names_are_mended_or_noted():
    assert parse_graph("Jose\u0301,Bo\nJos\u00e9,Cy\n").labels == ("José", "Bo", "Cy")
    assert '"Bo" and "BO."' in parse_graph("Ann,Bo\nAnn,BO.\n").notes[0]
    assert "kept as vertices too: NaN" in parse_graph("1,2\n2,3\nNaN,3\n3,4\n").notes[0]
    stray = parse_graph("Zoë,José\nÅsa,Zoë\n".encode() + b"Zo\xc3\xab,x\xff\n")
    assert (stray.labels, "but for a few bytes" in stray.notes[0]) == (("Zoë", "José", "Åsa", "xÿ"), True)


def test_konect_and_snap_comments_are_believed():
    two_sided = parse_graph("% bip unweighted\n% 3 2 2\n1 1\n1 2\n2 1\n")
    assert edge_set(two_sided) == edges_of(("r1", "c1"), ("r1", "c2"), ("r2", "c1"))
    notes = " ".join(parse_graph("# Directed graph: x.txt\n# Nodes: 4 Edges: 9\n0\t1\n1\t2\n").notes)
    assert "arcs were read as undirected" in notes
    assert "announces 9 edges, but the file has 2" in notes


def test_a_guess_is_noted_and_can_be_overridden():
    text = "Eve,Flo\n" + NAME_ROWS
    assert "for a header" in parse_graph(text).notes[0]
    assert parse_graph(text, header=False).n_edges == 5
    assert "counts of vertices and edges" in parse_graph("3 2\n1 2\n1 3\n").notes[0]
    assert parse_graph("3 2\n1 2\n1 3\n", header=False).n_edges == 3
    assert parse_graph("a,b\nb,c\n", header=True).labels == ("b", "c")
    assert parse_graph("x,y,z\na,b,c\n", columns="z, x").labels == ("c", "a")
    assert parse_graph("a,b,c\n", columns="2,3").labels == ("b", "c")
    assert parse_graph("Łódź,Bo\n".encode("cp1250"), encoding="cp1250").labels[0] == "Łódź"


@pytest.mark.parametrize(
    ("content", "message"),
    [
        (b"", "empty"),
        (" \n\n", "empty"),
        ("# nothing\n", "only comments"),
        ("source,target\n", "no edges"),
        (b"\x89PNG\r\n\x1a\n\x00\x00\x00\rIHDR", "binary data"),
        (
            "It was a dark and stormy night.\nThe rain fell in torrents all night long.\n",
            "not look like a graph",
        ),
        ("Dear reader, this is not a graph at all.\nSorry, but it is a letter.\n", "not look like a graph"),
        ("Dear Bo,\n\nthanks for the graph.\nSee you soon\n\nAnn\n", "expected two names|not look like"),
        (
            "Rain fell all day, on the roofs and on the road, and still\n"
            "we walked on to the far end of the town. It was late,\n"
            "and nobody we met had a word to say to either of us\n",
            "not look like",
        ),
        ("target,weight\na,1\nb,2\n", "two columns of vertices"),
        ("apples\npears\n", "not look like a graph"),
        ("Ann Bo\nBo Cy\nBo New York\n", "Line 3: expected two names"),
        ('a,b\nb,"c\nc,d\n', "Line 2: a quotation mark"),
    ],
)
def test_what_is_not_a_graph_is_refused(content, message):
    with pytest.raises(GraphError, match=message):
        parse_graph(content)


@pytest.mark.parametrize(
    ("head", "row"),
    [("c x\np edge 999 20000\n", "e {} {}\n"), ("from,to\n", "{},{}\n"), ("# x\n", "{}\t{}\t7\n")],
)
@pytest.mark.parametrize(
    "odd_end", ["5", "05", "+5", "0x5", "5 ", "5\n", "5\n# y", "1000", "99999999999", "x", ""]
)
@pytest.mark.slow
def test_the_short_cut_for_large_files_changes_nothing(head, row, odd_end, monkeypatch):
    rows = [row.format(1 + i % 999, 1 + i * i % 997) for i in range(20_000)]
    rows[-9] = row.format(7, odd_end)

    def outcome():
        try:
            graph = parse_graph(head + "".join(rows))
        except GraphError as error:
            return str(error)
        return list(graph.labels), graph.fingerprint, graph.notes

    taken = []
    short_cut = splitting.with_number_rows
    monkeypatch.setattr(
        splitting, "with_number_rows", lambda *given: taken.append(short_cut(*given)) or taken[-1]
    )
    quick = outcome()
    assert any(taken) == (odd_end in ("5", "1000"))
    monkeypatch.setattr(splitting, "with_number_rows", lambda *_: None)
    assert quick == outcome()


def test_a_lone_zero_above_edges_from_one_is_a_flag():
    graph = parse_graph("0\n" + NUMBER_ROWS)
    assert (graph.n_vertices, edge_set(graph)) == (4, NUMBERS)
    assert any("for a flag" in note for note in graph.notes)
    assert 0 in parse_graph("0\n" + NUMBER_ROWS, header=False).labels


@pytest.mark.parametrize(
    "text", [NUMBER_ROWS + "0\n", "0\n1 2 3\n2 1 3\n3 1 2\n", "0\n" + NUMBER_ROWS + "9\n"]
)
def test_a_lone_zero_elsewhere_is_a_vertex(text):
    assert 0 in parse_graph(text).labels


def test_a_third_number_after_a_hyphen_is_a_weight_unless_it_continues_a_path():
    assert edge_set(parse_graph("1-2-9\n2-3-15\n3-1-2\n3-7-40\n")) == NUMBERS
    assert parse_graph("1-2-3\n4-5-6\n7-8-9\n").n_edges == 6
    assert parse_graph("1-2-3\n3-4-5\n5-6-1\n").n_edges == 6


def test_lisp_comments_name_no_vertices():
    graph = parse_graph(
        ";; See notes/friends.txt\n(setf *friends* '(\n"
        "(Ann (Bo Cy)) ; Ann = Annabel\n(Bo (Ann Cy)) ; Bo = Boris\n"
        "(Ed ()) ; Ed = Edgar\n(Cy (Ann Bo Di)) ; Cy = Cyril\n(Di (Cy)))) ; Di = Diana\n"
    )
    assert (graph.n_vertices, edge_set(graph)) == (5, NAMES)


def test_the_courses_of_students_are_read_rather_than_those_of_teachers():
    graph = parse_graph(
        '{"teachers": [{"id": 1, "courses": ["art", "law"]}, {"id": 2, "courses": ["math", "music"]}],'
        ' "students": [{"id": 1, "courses": ["art", "math"]}, {"id": 2, "courses": ["law", "math"]}]}'
    )
    assert edge_set(graph) == edges_of(("art", "math"), ("law", "math"))
    assert any("ignored teachers" in note for note in graph.notes)


def test_a_grid_is_not_skipped_as_a_title_above_no_edge():
    grid = "_,_,3,_,2,_\n_,5,_,1,_,_\n_,_,5,_,_,_\n_,_,_,6,_,_\n_,_,4,_,5,_\n_,1,_,4,_,_\n"
    with pytest.raises(GraphError, match="does not look like a graph"):
        parse_graph(f"6 2 3\n{grid}0 0 0\n")


def test_a_title_with_a_comma_above_numbered_lists_is_no_list():
    graph = parse_graph("Graph 1, order 4.\n  1 : 2 3;\n  2 : 1 3;\n  3 : 1 2 7;\n  7 : 3;\n")
    assert (graph.n_vertices, edge_set(graph)) == (4, NUMBERS)
