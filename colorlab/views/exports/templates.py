"""The Jinja environment for exported pages. It escapes everything that is not marked safe."""

from pathlib import Path

from jinja2 import BaseLoader, ChoiceLoader, Environment, FileSystemLoader


def templates(*others: BaseLoader) -> Environment:
    return Environment(
        loader=ChoiceLoader([FileSystemLoader(Path(__file__).parent), *others]), autoescape=True
    )
