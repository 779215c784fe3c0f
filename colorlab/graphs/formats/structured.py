"""JSON, Python and YAML. Each is parsed, never run, and its data is then read for what it holds."""

import ast
import re
import warnings
from contextlib import suppress
from typing import Any

from colorlab.errors import GraphError
from colorlab.graphs.formats.intake.json_text import opening, parse_json
from colorlab.graphs.formats.intake.source import Source
from colorlab.graphs.formats.standard import maps, node_link
from colorlab.graphs.formats.tables.weighing import read_sheet
from colorlab.graphs.formats.typed import sheet_of
from colorlab.graphs.formats.typed.nested import sheet_of_data
from colorlab.graphs.graph import Graph
from colorlab.graphs.reading import Loss

# A syntax tree takes some hundred times the memory of its text.
_LONGEST_PYTHON_OR_YAML = 3_000_000
_ASSIGNMENT = re.compile(r"(?m)^(?:(?:const|var|let) )?[\w.]+(?:: [^=\n]+)? *= *[{\[(]")


def is_json(source: Source) -> bool:
    return bool(re.match(r'\{\s*(["}]|$)|\[\s*[\[{\]]|\[\s*"\w+ ?-|"\w+"\s*:\s*\[\s*\{', opening(source)))


def read_json(source: Source) -> Graph:
    try:
        data = parse_json(source)
    except GraphError as error:
        if "valid JSON" not in str(error):
            raise
        # Not quite JSON: with a comma too many, as NumPy prints a matrix, or cut out of a larger file.
        text = opening(source)
        data = _python_data(source, f"{{{source.text}}}" if text.startswith('"') else source.text)
        if data is None and text.startswith("{") and re.search(r"\}\n\{", text):  # A record on each line.
            data = _python_data(source, "[" + source.text.replace("}\n{", "},{") + "]")
        if data is None and ":" not in text:
            sheet = sheet_of(source)
            if sheet.marked_as != "lists" and sheet.delimiter and sheet.table is not source.table[0]:
                return read_sheet(source, sheet)
        if data is None:
            raise
    return _read_data(source, data, is_json=True)


def is_python(source: Source) -> bool:
    is_likely = _ASSIGNMENT.search(source.beginning[:4000]) or re.match(
        r"\{[^{}\[\]]+:|\[\s*\(\s*\(", opening(source)
    )
    return bool(is_likely) and _python_data(source, source.text) is not None


def read_python(source: Source) -> Graph:
    if (data := _python_data(source, source.text)) is None:
        raise GraphError('Expected Python data of at most 3 MB, such as graph = {"a": ["b", "c"]}.')
    return _read_data(source, data)


def is_yaml(source: Source) -> bool:
    has_block = re.search(r"(?m)^[^\s#].*: *\n *(- |\S+: *(\[|\n *- ))", source.beginning)
    return source.extension in (".yaml", ".yml") or bool(
        has_block and re.search(r"(?m)^ *- |^ +\S", source.beginning)
    )


def read_yaml(source: Source) -> Graph:
    import yaml

    if len(source.text) > _LONGEST_PYTHON_OR_YAML:
        raise GraphError("The YAML file is larger than the limit of 3 MB. Save it as JSON.")
    # This loader makes nothing but text, lists and dicts, so Norway's NO stays a name.
    loader = getattr(yaml, "CBaseLoader", yaml.BaseLoader)
    try:
        depth = 0
        for event in yaml.parse(source.text, loader):
            if isinstance(event, yaml.AliasEvent):
                raise GraphError(
                    "The YAML file has aliases (*name), which can hide a huge graph. Spell them out."
                )
            depth += isinstance(event, yaml.CollectionStartEvent) - isinstance(event, yaml.CollectionEndEvent)
            source.limits.check_nesting(depth)
        data = yaml.load(source.text, loader)
    except yaml.YAMLError as error:
        mark = getattr(error, "problem_mark", None)
        line = min(mark.line, source.text.count("\n")) + 1 if mark else 1
        raise source.error_at(line, "valid YAML") from None
    return read_sheet(source, sheet_of_data(source, data))


def _read_data(source: Source, data: Any, *, is_json: bool = False) -> Graph:
    if isinstance(data, dict) and maps.is_map(data):
        return maps.read_data(source, data)
    if (
        source.format in (None, "json", "python")
        and not source.columns
        and node_link.holds(data, is_json=is_json)
    ):
        return node_link.read_data(source, data)
    weighed = source.with_own_notes()
    try:
        graph = read_sheet(weighed, sheet_of_data(weighed, data))
    except RecursionError:
        raise GraphError(f"The file nests more than {source.limits.nesting} levels deep.") from None
    is_triples = isinstance(data, list) and all(isinstance(row, list) and len(row) == 3 for row in data)
    is_edges = graph.reading is not None and graph.reading.format == "edgelist"
    if is_json and is_triples and is_edges and source.format in (None, "json"):
        return node_link.read_data(source, data)  # Weighted edges, whose ends keep their types and order.
    source.notes += weighed.notes
    return graph


def _python_data(source: Source, text: str) -> Any:
    """The text's one value, or a dict of its assignments. None if it is not Python, or holds no data."""
    if len(text) > _LONGEST_PYTHON_OR_YAML:
        return None
    text = re.sub(r"(?m)^(?:const|var|let) |^\s*(?://|%).*", "", text).strip()
    try:
        with warnings.catch_warnings(action="ignore"):
            statements = ast.parse(text).body
    except (SyntaxError, ValueError, RecursionError, MemoryError):
        return None
    found = {}
    for statement in statements:
        with suppress(ValueError, TypeError, RecursionError):
            if isinstance(statement, ast.Expr) and len(statements) == 1:
                return _value(source, statement.value, 1)
            if isinstance(statement, ast.Assign | ast.AnnAssign) and statement.value is not None:
                target = statement.targets[0] if isinstance(statement, ast.Assign) else statement.target
                found[ast.unparse(target)] = _value(source, statement.value, 1)
                continue
        if not isinstance(statement, ast.Import | ast.ImportFrom) and not any(
            "program" in n for n in source.notes
        ):
            source.notes.append(
                Loss("Read only the data in the program. Whatever its code would add is missing.")
            )
    if len(found) == 1 and isinstance(only := next(iter(found.values())), dict | list):
        return (
            only
            if isinstance(only, dict) or any(isinstance(row, list | tuple | dict) for row in only)
            else found
        )
    return found or None


def _value(source: Source, node: ast.expr | None, depth: int) -> Any:
    """A bare word stands for itself, and a set keeps its order."""
    source.limits.check_nesting(depth)
    if isinstance(node, ast.Name):
        return node.id
    if isinstance(node, ast.List | ast.Set | ast.Tuple):
        items = [_value(source, item, depth + 1) for item in node.elts]
        return tuple(items) if isinstance(node, ast.Tuple) and depth > 1 else items
    if isinstance(node, ast.Dict):
        pairs = zip(node.keys, node.values, strict=True)
        return {_value(source, key, depth + 1): _value(source, value, depth + 1) for key, value in pairs}
    if isinstance(node, ast.Call) and re.fullmatch(
        r"(\w+\.)?(set|list|array|matrix)", ast.unparse(node.func)
    ):
        return _value(source, node.args[0], depth) if node.args else []
    if not isinstance(node, ast.Constant | ast.UnaryOp):
        raise ValueError
    return ast.literal_eval(node)
