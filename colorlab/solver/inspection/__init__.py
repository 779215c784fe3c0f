"""Questions about a recorded run.

Each is a generator that yields the iteration it has come to every few milliseconds, and returns its answer.
"""

from collections.abc import Generator
from typing import TypeVar

Answer = TypeVar("Answer")
Inquiry = Generator[int, None, Answer]


def answer_of(inquiry: Inquiry[Answer]) -> Answer:
    while True:
        try:
            next(inquiry)
        except StopIteration as end:
            answer: Answer = end.value
            return answer
