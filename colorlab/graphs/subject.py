"""What a graph stands for. The kinds are in `subjects/`."""

from abc import ABC, abstractmethod
from typing import Any, ClassVar, Self


class Subject(ABC):
    """A map, the enrollments of a timetable or a Sudoku, whose parts are the graph's vertices in order."""

    #: The subject's name in a saved run.
    kind: ClassVar[str]

    @abstractmethod
    def saved(self) -> dict[str, Any]:
        """The subject as JSON data, without anything that names a person."""

    @classmethod
    @abstractmethod
    def restored(cls, saved: dict[str, Any], n_vertices: int) -> Self:
        """The subject that `saved` describes. Damage raises a LookupError, TypeError or ValueError."""
