"""Signs that a table which can be read as a graph was never meant as that graph.

Almost any table can be read as edges or as enrollments. A real graph may show a sign or two, but results,
settings, notes, colorings and misread files show several. The better a reading fits, the more it may show.
"""

import re
from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

import numpy as np

from colorlab.graphs import titles
from colorlab.graphs.formats.intake.table import CONNECTOR, EMPTY, Mask, Table
from colorlab.graphs.formats.tables.arcs import MIRRORED, n_distinct_arcs
from colorlab.graphs.formats.tables.declarations import are_details
from colorlab.graphs.formats.tables.frame import CERTAIN, CONVENTIONAL, PROVEN, Candidate, Frame
from colorlab.graphs.formats.tables.headers import NUMBERED_PAIR, look_alike
from colorlab.graphs.formats.tables.margins import COLOR
from colorlab.graphs.graph import Ints, Longs
from colorlab.graphs.reading import Loss
from colorlab.phrases import all_of, counted, excerpt

_NO_NAME = re.compile(
    r"""(?x)
      [-+]?\d*[.,]\d+([eE][-+]?\d+)?%? | \d+(\.\d+){2,}             # A measurement or a version.
    | .*([\\<>="$*;|]|://).* | \S*\w\.[a-z]{2,5} | --?[a-z].*       # Code, a file or a flag.
    | (\S+\s+){6,}.* | .*[a-z]{3}[:,] | .*[a-z]\ [a-z]+\. | \S{60,} # Prose.
    """
)
_SLIGHT, _GRAVE, _FATAL = 1, 2, 3
_NAMES_SAMPLED = 500
_MOST_ROWS = 50_000
_ROWS_AT_AN_END = 3
_MOST_CELLS_OF_AN_EDGE = 6


class Oddity(NamedTuple):
    weight: int
    clause: str


@dataclass(frozen=True)
class _Arcs:
    """The cells that a reading pairs: each row's first name, and each of that row's others."""

    candidate: Candidate
    tails: Ints
    heads: Ints
    #: The names that are paired with nothing, once for each time.
    alone: Ints

    @property
    def frame(self) -> Frame:
        return self.candidate.frame

    @property
    def body(self) -> Table:
        return self.frame.body

    @property
    def joins_one_kind(self) -> bool:
        return self.candidate.format in ("edgelist", "adjlist")

    @cached_property
    def is_name(self) -> Mask:
        return self.body.among(np.concatenate([self.tails, self.heads, self.alone]))

    @cached_property
    def links_rows(self) -> Mask:
        """For each word, whether it is both a row's first name and another row's neighbor."""
        differ = self.tails != self.heads
        return self.body.among(self.tails[differ]) & self.body.among(self.heads[differ])

    def quoted(self, codes: Ints | Longs) -> str:
        return excerpt(self.body.texts(codes[:1])[0], 30)


def oddities_of(candidate: Candidate, *, of_shape: bool = True) -> list[Oddity]:
    """The signs that a reading shows, the gravest first."""
    if candidate.arcs is None or len(candidate.frame.body) > _MOST_ROWS or _is_titled(candidate):
        return []
    tails, heads = candidate.arcs()
    is_pair = (tails != EMPTY) & (heads != EMPTY)
    arcs = _Arcs(candidate, tails[is_pair], heads[is_pair], np.maximum(tails, heads)[~is_pair])
    # A small or sparse graph is odd in several ways at once, so its shape counts just once.
    shapes = sorted(filter(None, (sign(arcs) for sign in _SIGNS_OF_SHAPE if of_shape)), reverse=True)
    found = filter(None, [*(sign(arcs) for sign in _SIGNS_OF_TEXT), *shapes[:1]])
    return sorted(found, key=lambda oddity: -oddity.weight)


def objection_to(candidate: Candidate) -> str:
    """A sentence on why a reading should not be taken unasked, if there is reason enough."""
    oddities = oddities_of(candidate)
    is_guess = candidate.fit < CONVENTIONAL and len(candidate.frame.body) > 2
    allowed = 2 if candidate.fit >= PROVEN else 0 if is_guess else 1
    if sum(oddity.weight for oddity in oddities) <= allowed:
        return ""
    return f"Reading {candidate.phrase} would {all_of([oddity.clause for oddity in oddities[:2]])}."


def _is_titled(candidate: Candidate) -> bool:
    """Whether the file says in words what it holds."""
    frame = candidate.frame
    if candidate.format in ("edgelist", "adjlist"):
        return frame.sheet.is_titled or titles.named_ends(frame.titles) is not None
    return candidate.fit >= CERTAIN


def _odd_names(arcs: _Arcs) -> Oddity | None:
    names = np.flatnonzero(arcs.is_name)[:_NAMES_SAMPLED]
    joints = names[arcs.body.matching("to|of|and|the|for|with")[names] & ~arcs.links_rows[names]]
    if len(joints) and arcs.candidate.format != "edgelist" and arcs.body.texts(joints[:1])[0].islower():
        return Oddity(_GRAVE, f"cut names into words such as {arcs.quoted(joints)}")
    odd = [text for text in arcs.body.texts(names[~arcs.links_rows[names]]) if _NO_NAME.fullmatch(text[:200])]
    return Oddity(_SLIGHT, f"give names such as {excerpt(odd[0], 30)}") if len(odd) > len(names) / 8 else None


def _words_among_numbers(arcs: _Arcs) -> Oddity | None:
    """It is grave in the first or last rows, where titles and remarks are, unless it is like a flow's "s"."""
    body = arcs.body
    names = np.flatnonzero(arcs.is_name if arcs.joins_one_kind else body.among(arcs.heads))
    words = names[(body.integers[names] < 0) & ~body.matching(r"-\d+")[names] & ~arcs.links_rows[names]]
    n_numbers = np.count_nonzero(body.integers[names] >= 0)
    if len(words) == 0 or 2 * n_numbers <= len(names):
        return None
    margin = max(_ROWS_AT_AN_END, len(body) // 8)
    inner = body[margin:-margin]
    rows, _, codes = arcs.frame.cells
    is_like_edges = (body.widths[rows[body.among(words)[codes]]] == body.usual_width).all()
    is_like_edges &= body.matching("[a-z]|source|src|sink|start|end|root|hub")[words].all()
    is_heading = (
        arcs.joins_one_kind
        and len(words) > 1
        and not body.among(words)[arcs.heads[body.is_number[arcs.tails]]].any()
    )
    is_heading &= not body.among(words)[arcs.tails[body.is_number[arcs.heads]]].any()
    is_like_edges &= not (body.among(words)[arcs.tails] & body.among(words)[arcs.heads]).any()
    is_at_end = not body.among(inner.cells_from(0)[2])[words].any()
    is_grave = n_numbers > 5 and not is_like_edges and (is_at_end or is_heading)
    is_grave |= bool(body.matching(f".*:|{COLOR}")[words].all())
    return Oddity(_FATAL if is_grave else _SLIGHT, f"put {arcs.quoted(words)} among numbered vertices")


def _numbers_among_names(arcs: _Arcs) -> Oddity | None:
    """Some rows join names, and others give a name its place or its size."""
    is_number = arcs.body.is_number[arcs.heads]
    if arcs.candidate.format != "edgelist" or arcs.body.is_number[arcs.tails].any():
        return None
    if min(np.count_nonzero(is_number), np.count_nonzero(arcs.links_rows[arcs.heads])) < 3:
        return None
    return Oddity(_GRAVE, f"put numbers such as {arcs.quoted(arcs.heads[is_number])} among named vertices")


def _titles_of_other_things(arcs: _Arcs) -> Oddity | None:
    frame = arcs.frame
    used = [column for column in sorted(arcs.candidate.used or ()) if column < len(frame.titles)]
    own = [frame.titles[column] for column in used]
    if len(own) < 2 or arcs.candidate.format == "groups" or NUMBERED_PAIR.fullmatch(" ".join(own[:2])):
        return None
    has_number = own[1].isdigit() and not own[0].isdigit() and own[0] != ""
    says_so = any(titles.SOURCE.fullmatch(title) or titles.TARGET.fullmatch(title) for title in own) or any(
        kind.search(title) for kind in (titles.NEIGHBOR, titles.STUDENT, titles.COURSE) for title in own
    )
    if not has_number and (says_so or len(frame.header) < 3):
        return None
    return Oddity(_SLIGHT, f"pair the unrelated columns {' and '.join(map(frame.column_name, used[:2]))}")


def _a_value_each(arcs: _Arcs) -> Oddity | None:
    """Each name has one value, as in a coloring, and the values cannot be the parents in a tree."""
    body, keys, values = arcs.body, arcs.tails, arcs.heads
    n_keys, n_values = body.n_distinct(keys), body.n_distinct(values)
    has_counts_above = len(keys) > 20
    if not arcs.joins_one_kind or n_keys < max(8, len(keys) - has_counts_above) or n_values > 0.8 * n_keys:
        return None
    value_of = np.zeros(len(body.words), dtype=np.int32)
    value_of[keys] = values
    is_mutual = (value_of[values] == keys).any() and np.bincount(values).max() < 0.8 * n_keys
    numbers = body.integers[values]
    are_lowest = n_keys > 12 and numbers.min() >= 0 and numbers.max() <= n_values
    are_lowest = are_lowest and (numbers >= body.integers[keys]).any()
    is_palette = (are_lowest or n_keys > 4 * n_values) and (np.diff(numbers) < 0).mean() > 0.2
    has_many_roots = n_keys > 12 and body.n_distinct(values[value_of[values] == EMPTY]) > 3
    if not (is_mutual or is_palette or has_many_roots):
        return None
    return Oddity(_GRAVE, "take each name's color or size for its one neighbor")


def _loops(arcs: _Arcs) -> Oddity | None:
    """Some programs list every vertex beside itself, and that is no sign."""
    looped = arcs.tails[arcs.tails == arcs.heads]
    if not arcs.joins_one_kind or len(looped) == 0:
        return None
    share = len(looped) / len(arcs.tails)
    is_many = share > 1 / 4 and arcs.body.n_distinct(looped) < arcs.body.n_distinct(arcs.tails)
    is_grave = len(looped) > 3 and (is_many or share == 1 or (share > 0.05 and _is_crowded(arcs)))
    # Lists that do not agree, and name their own vertex now and then, hold other numbers too.
    is_grave |= (
        arcs.candidate.format == "adjlist"
        and 0.05 < arcs.candidate.mirrored < MIRRORED
        and 2 < len(looped) < arcs.body.n_distinct(arcs.tails) / 2
    )
    if not is_grave and share < 1 and 2 < arcs.body.n_distinct(looped) == arcs.body.n_distinct(arcs.tails):
        return None
    return Oddity(_GRAVE if is_grave else _SLIGHT, f"make {arcs.quoted(looped)} its own neighbor")


def _is_crowded(arcs: _Arcs) -> bool:
    """Whether there are more rows than pairs of names, and no count says that there are so few names."""
    n_names = np.count_nonzero(arcs.is_name)
    is_uncounted = arcs.candidate.format == "edgelist" and n_names not in arcs.frame.counts.numbers
    return is_uncounted and len(arcs.tails) > max(10, n_names**2 / 2)


def _repeated_rows(arcs: _Arcs) -> Oddity | None:
    if not _is_crowded(arcs) or n_distinct_arcs(arcs.tails, arcs.heads) > 0.75 * len(arcs.tails):
        return None
    return Oddity(_SLIGHT, "give the same few edges over and over")


def _unlinked_rows(arcs: _Arcs) -> Oddity | None:
    """No name leads on from one row to another, and nearly every pair has a name that is nowhere else."""
    differ = arcs.tails != arcs.heads
    is_star = min(arcs.body.n_distinct(ends[differ]) for ends in (arcs.tails, arcs.heads)) == 1 < differ.sum()
    is_plain = is_star or look_alike(arcs.body, arcs.tails, arcs.heads)
    if arcs.candidate.format == "groups" or (arcs.candidate.format == "edgelist" and is_plain):
        return None
    n_names = np.count_nonzero(arcs.is_name)
    if arcs.links_rows.sum() > 0.05 * n_names or n_distinct_arcs(arcs.tails, arcs.heads) > 2 * n_names:
        return None
    pairs = np.unique(np.column_stack([arcs.tails, arcs.heads])[arcs.tails != arcs.heads], axis=0)
    is_leaf = np.bincount(pairs.ravel(), minlength=1)[pairs] == 1
    if is_leaf.any(axis=1).sum() < 0.8 * len(pairs):
        return None
    if len(pairs) > 3 and arcs.candidate.format == "edgelist" and arcs.body.usual_width > 2:
        return Oddity(_GRAVE, "join the details of rows that have hardly a name in common")
    if len(pairs) > 5 and is_leaf.all():
        first, second = arcs.body.matching(r".*\d.*")[pairs].mean(axis=0)
        if abs(first - second) > 0.7:
            return Oddity(_GRAVE, "join each code to its own name")
    return Oddity(_SLIGHT, "leave the rows with hardly a vertex in common")


def _unused_parts(arcs: _Arcs) -> Oddity | None:
    frame, body, (rows, _, codes) = arcs.frame, arcs.body, arcs.frame.cells
    n_left_out = len(frame.sheet.table) - len(body) - len(frame.counts.lines) - len(frame.declared)
    if n_left_out > len(body) / 4 + 2 and any(isinstance(note, Loss) for note in frame.notes):
        return Oddity(_SLIGHT, f"leave out {counted(n_left_out, 'row')}")
    if not frame.source.layers and any(isinstance(note, Loss) for note in frame.source.notes):
        return Oddity(_SLIGHT, "leave out a part of the file")
    if arcs.candidate.format == "edgelist" and not frame.header and body.usual_width > _MOST_CELLS_OF_AN_EDGE:
        return Oddity(_GRAVE, f"leave out {body.usual_width - 2:,} of the cells in each row")
    is_lost = ~arcs.is_name[codes] & ~body.is_number[codes] & ~body.text_matching(CONNECTOR)[codes]
    has_labels = arcs.candidate.format != "edgelist" or look_alike(body, arcs.tails, arcs.heads)
    is_paired = NUMBERED_PAIR.fullmatch(" ".join(frame.titles[:2]))
    if ((frame.header and not is_paired) or not has_labels) and len(np.unique(rows[is_lost])) > len(body) / 2:
        return Oddity(_SLIGHT, f"leave out cells such as {arcs.quoted(codes[is_lost])}")
    return None


def _two_blocks(arcs: _Arcs) -> Oddity | None:
    """Edges lead to names that begin other rows. A long run of rows that never do is something else."""
    if not arcs.joins_one_kind or len(arcs.tails) < 12 or arcs.candidate.mirrored > MIRRORED:
        return None
    body = arcs.body
    is_leaf = ~body.among(arcs.tails)[arcs.heads] & ~body.among(arcs.alone)[arcs.heads]
    for end in (slice(None), slice(None, None, -1)):
        tails, heads, run = arcs.tails[end], arcs.heads[end], int(is_leaf[end].argmin())
        is_graph = len(heads) - run > 5 and is_leaf[end][run:].mean() < 0.4
        if run > 4 and is_graph and are_details(body, heads[:run], np.append(tails[run:], heads[run:])):
            return Oddity(
                _GRAVE, f"take the details in some rows, such as {arcs.quoted(heads)}, for vertices"
            )
    return None


def _more_than_counted(arcs: _Arcs) -> Oddity | None:
    """A count of vertices holds roughly, and lists that mostly agree have a row for nearly every vertex."""
    counts, n_rows, n_names = arcs.frame.counts, len(arcs.body), int(np.count_nonzero(arcs.is_name))
    n = counts.numbers[0] if counts.numbers else 0
    if arcs.candidate.format == "adjlist":
        is_known = (n > 5 and n_rows in (n, 2 * n)) or (arcs.candidate.mirrored > 0.4 and n_rows > 6)
        is_over = is_known and n_names > 1.5 * min(n_rows, n or n_rows)
    else:
        # Below their count, the vertices' places would give an edge for each.
        is_listed = counts.is_labeled and n == n_rows > 4 and arcs.body.counts_rows(0)
        is_over = arcs.joins_one_kind and is_listed and arcs.body.widths.min() > 2
    return (
        Oddity(_FATAL, f"give {counted(n_names, 'vertex')} from {counted(n_rows, 'row')} about vertices")
        if is_over
        else None
    )


def _lone_words(arcs: _Arcs) -> Oddity | None:
    n_again = len(arcs.alone) - arcs.body.n_distinct(arcs.alone)
    if arcs.candidate.format == "edgelist" and n_again > max(len(arcs.body) / 5, 4):
        return Oddity(_GRAVE, f"leave many lines with no edge, such as {arcs.quoted(arcs.alone)}")
    strays = arcs.alone[~arcs.body.among(np.append(arcs.tails, arcs.heads))[arcs.alone]]
    is_counted = np.count_nonzero(arcs.is_name) in arcs.frame.counts.numbers
    if arcs.candidate.format != "edgelist" or is_counted or len(strays) <= len(arcs.body) / 3:
        return None
    is_grave = len(strays) > 10 and len(arcs.tails) < 3
    return Oddity(
        _GRAVE if is_grave else _SLIGHT, f"leave many lines with no edge, such as {arcs.quoted(strays)}"
    )


_SIGNS_OF_TEXT = (
    _odd_names,
    _words_among_numbers,
    _numbers_among_names,
    _titles_of_other_things,
    _unused_parts,
)
_SIGNS_OF_SHAPE = (
    _a_value_each,
    _loops,
    _repeated_rows,
    _unlinked_rows,
    _lone_words,
    _two_blocks,
    _more_than_counted,
)
