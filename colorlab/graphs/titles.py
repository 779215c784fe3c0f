"""What the titles of a table's columns say, in the languages that graphs most often come in."""

import re
import unicodedata
from collections.abc import Sequence

_NOT_PLAIN = re.compile("[^a-z0-9]")


def folded(title: str) -> str:
    """A title without case, accents, spaces or punctuation."""
    if title.isascii():
        return _NOT_PLAIN.sub("", title[:200].lower())
    plain = unicodedata.normalize("NFKD", title[:200].casefold().replace("ı", "i").replace("ł", "l"))  # noqa: RUF001
    return "".join(filter(str.isalnum, plain))


def _any_of(words: str) -> str:
    return f"(?:{'|'.join(map(folded, words.split()))})"


_SOURCES = _any_of(
    """source src from start origin head parent tail quelle von ursprung origen desde fuente de origine départ
    da origem van bron źródło od z izvor vir källa från источник от из 源 起点 始点"""
)
_TARGETS = _any_of(
    """target tgt dst dest destination to end sink child head tail ziel nach zu bis destino hasta objetivo
    cible vers arrivée a destinazione para naar doel cel do cilj ponor mål till цель до в 目标 终点 終点"""
)
_FILLER = "(?:node|vertex)?(?:id|name|label)?"
SOURCE = re.compile(_FILLER + _SOURCES + _FILLER)
TARGET = re.compile(_FILLER + _TARGETS + _FILLER)

#: Patterns for these plurals alone.
VERTICES = _any_of("vertices vertexes nodes nodos nós sommets noeuds knoten wierzchołki вершины")
EDGES = _any_of("edges arcs links arcos arestas aristas arêtes kanten krawędzie рёбра")
#: The whole of a cell that heads a row or a column of sums.
TOTAL = r"(grand )?(total|sum|count|summe|gesamt|suma|somme|totale)\b.*"

# The rest are searched for anywhere in a title.
STUDENT = re.compile(
    _any_of(
        """stud pupil learner candidate attendee participant matric regno registrationn aluno alumn
        étudiant élève schüler leerling öğrenci mahasiswa siswa sinhvien masv mssv uczeń студент 学生
        学号 学籍 학생 학번 طالب دانشجو"""
    )
    + "|^roll|^enroll?ment(?:no|num)|^(?:sid|nim|nrp|npm|usn|prn)$"
)
COURSE = re.compile(
    _any_of(
        """cours exam elective subject module paper class lecture curso corso disciplina asignatura materia
        matière kurs vorlesung prüfung klausur esame ders sinav matakuliah matkul kodemk monhoc mamon
        hocphan przedmiot predmet tentamen subcode курс предмет дисциплин
        课程 科目 과목 مادة مقرر درس"""
    )
    + r"|^(?:vak|fach|unit|crn|cid|sub)(?:ken|code|id)?\d*$"
)
NEIGHBOR = re.compile(
    _any_of(
        """neighb adj border connect conflict clash vizinh vecin voisin nachbar vicin sąsie sosed komşu fronte
        tetangga сосед 邻 隣"""
    )
)
REGION = re.compile(_any_of("region state country county province district territor estado país land pays"))
VERTEX = re.compile(
    "^" + _any_of("vertex vertices node id name nom nome nombre label vértice nodo sommet knoten") + r"s?\d*$"
)
SEPARATION = re.compile(
    r"(?:min|minimum|required)?(?:channel|freq|frequency)?(?:sep|separation|spacing|gap)s?"
)
WEIGHT = re.compile(r"(?:min|minimum)?(?:weight|value|dist|distance|d|w)")
#: A number about a student or a course, which is not its name.
MEASURE = re.compile(
    _any_of(
        """total numberof numof credit size capacity duration date time year room grade mark score type
        level fee mail weight shared common separation spacing"""
    )
    + "|count(?!r|y|ie)|^(?:num|noof|n(?=stud))"
)


def is_measure(title: str) -> bool:
    """Whether a title's last word, as it is written, is one such as "year" or "weight"."""
    return any(
        MEASURE.fullmatch(word.lower()) for word in re.findall("[A-Z]+(?![a-z])|[A-Z]?[a-z]+", title)[-1:]
    )


def named_ends(titles: Sequence[str]) -> tuple[int, int] | None:
    """The columns whose folded titles are like "source" and "target"."""
    starts = [column for column, title in enumerate(titles) if SOURCE.fullmatch(title)]
    ends = [column for column, title in enumerate(titles) if TARGET.fullmatch(title)]
    return next(((start, end) for start in starts for end in ends if start != end), None)


def columns_of(kind: re.Pattern[str], titles: Sequence[str]) -> list[int]:
    """The column that best identifies a student or a course, and those numbered along with it."""
    found = [
        column for column, title in enumerate(titles) if kind.search(title) and not MEASURE.search(title)
    ]
    if kind is COURSE:
        found = [column for column in found if not STUDENT.match(titles[column])] or found

    def rank(column: int) -> tuple[bool, bool]:
        is_key = re.search("(id|code|no|nr|num|number|kodu?)$|^(id|cod|kod)", titles[column])
        return bool(is_key), not titles[column].startswith("class")

    stem = re.sub(r"\d+", "", titles[max(found, key=rank)]) if found else None
    return [column for column in found if re.sub(r"\d+", "", titles[column]) == stem]
