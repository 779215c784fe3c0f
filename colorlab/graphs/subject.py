"""What a graph stands for. The kinds are in `subjects/`."""

from abc import ABC, abstractmethod
from typing import Any, ClassVar, Literal, Self

#: When an edge is bad: its ends have one color, colors nearer than its separation, or different colors.
ConflictRule = Literal["same", "near", "different"]


class Subject(ABC):
    """A map, the enrollments of a timetable or the like, whose parts are the graph's vertices in order."""

    #: The subject's name in a saved run.
    kind: ClassVar[str]
    #: A subject with another rule than this has a walk of its own, in `solver/variants/`.
    conflict_rule: ClassVar[ConflictRule] = "same"

    @abstractmethod
    def saved(self) -> dict[str, Any]:
        """The subject as JSON data, without anything that names a person."""

    @classmethod
    @abstractmethod
    def restored(cls, saved: dict[str, Any], n_vertices: int) -> Self:
        """The subject that `saved` describes. Damage raises a LookupError, TypeError or ValueError."""
