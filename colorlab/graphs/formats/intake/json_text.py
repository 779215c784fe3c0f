"""Parsing JSON within the limits."""

import json
import re
from typing import Any

from colorlab.errors import GraphError
from colorlab.graphs.formats.intake.source import Source

_LEADING_COMMENTS = re.compile(r"\A(?:\s*+(?://|#).*+)*+")


def opening(source: Source) -> str:
    """How the text begins, after any comment lines."""
    return _LEADING_COMMENTS.sub("", source.beginning).lstrip()


def parse_json(source: Source) -> Any:
    text = _LEADING_COMMENTS.sub(lambda comments: "\n" * comments[0].count("\n"), source.text)
    try:
        return json.loads(text)
    except json.JSONDecodeError as error:
        raise source.error_at(error.lineno, f"valid JSON ({error.msg}, column {error.colno:,})") from None
    except RecursionError:
        raise GraphError(f"The file nests more than {source.limits.nesting} levels deep.") from None
    except ValueError:
        raise GraphError("The JSON has a number too long to read.") from None
