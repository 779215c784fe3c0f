"""How large a graph may be. Readers and generators check before they allocate."""

from dataclasses import dataclass

from colorlab.errors import GraphError


@dataclass(frozen=True)
class Limits:
    """The largest graph that a reader or generator will make. Anything larger raises a `GraphError`.

    Attributes:
        vertices: the most vertices, and the most students.
        edges: the most edges, and the most enrollments. A map may have twice as many points, and students
            twice as many pairs of exams.
        bytes: the size of the largest file, packed or unpacked.
        nesting: the most levels of brackets, elements or subgraphs.

    >>> import colorlab
    >>> colorlab.generate("cycle:9", limits=colorlab.Limits(vertices=10)).n_vertices
    9
    """

    vertices: int = 20_000_000
    edges: int = 50_000_000
    bytes: int = 1_000_000_000
    nesting: int = 100

    def check_size(self, *, vertices: float = 0, edges: float = 0) -> None:
        """Refuse a graph of this size if it is too large."""
        for size, limit, noun in ((vertices, self.vertices, "vertices"), (edges, self.edges, "edges")):
            if size > limit:
                amount = f"{round(size):,}" if size < 10**15 else "over 10^15"
                raise GraphError(f"The graph has too many {noun}: {amount}, and the limit is {limit:,}.")

    def check_bytes(self, size: int, what: str = "The file") -> None:
        """Refuse a file of this size if it is too large. The message begins with `what`."""
        if size > self.bytes:
            raise GraphError(f"{what} is larger than the limit of {self.bytes / 1e6:,g} MB.")

    def check_nesting(self, depth: int) -> None:
        """Refuse a file that nests this deep if that is too deep."""
        if depth > self.nesting:
            raise GraphError(f"The file nests more than {self.nesting} levels deep.")


LIBRARY_LIMITS = Limits()
# Lower, because every viewer of one server holds a graph of their own.
APP_LIMITS = Limits(vertices=200_000, edges=2_000_000, bytes=50_000_000)
