"""Generated graphs. An entry in FAMILIES appears in the app and on the command line."""

from dataclasses import replace

from colorlab.errors import GraphError
from colorlab.graphs.generators.family import Family
from colorlab.graphs.generators.fitting import ways_to_fit
from colorlab.graphs.generators.randomized import RANDOM_FAMILIES
from colorlab.graphs.generators.structured import STRUCTURED_FAMILIES
from colorlab.graphs.graph import Graph
from colorlab.graphs.limits import LIBRARY_LIMITS, Limits
from colorlab.phrases import excerpt, one_of

FAMILIES: dict[str, Family] = RANDOM_FAMILIES | STRUCTURED_FAMILIES


def generate(spec: str, *, limits: Limits = LIBRARY_LIMITS, **parameters: float) -> Graph:
    """Build a graph of a known family. The same spec always gives the same graph.

    Args:
        spec: A family and its values, such as `queen:8` or `gnp:n=100,p=0.1`. `colorlab generate` lists them.
        limits: The largest graph to build.
        **parameters: Values that add to the spec's, or replace them.

    Returns:
        The graph. Its name is the full spec.

    Raises:
        GraphError: The family or a parameter is unknown, a value is out of range, or the graph is too large.

    Example:
        >>> generate("balanced", n=60, k=3, p=0.5, seed=2).name
        'balanced:n=60,k=3,p=0.5,seed=2'
    """
    name, values = parse_spec(spec, **parameters)
    family = FAMILIES[name]
    vertices, edges = family.size(**values)
    try:
        limits.check_size(vertices=vertices, edges=edges)
    except GraphError as error:
        raise GraphError(f"{error} {ways_to_fit(family, values, limits)}".strip()) from None
    return replace(family.build(**values), name=format_spec(name, values), description=family.summary)


def parse_spec(spec: str, **overrides: float) -> tuple[str, dict[str, float]]:
    """The family's name, and a checked value for each of its parameters."""
    name, _, arguments = (part.strip() for part in spec.partition(":"))
    if name not in FAMILIES:
        raise GraphError(f"There is no generator {excerpt(name)}. Choose {one_of(FAMILIES)}.")
    parameters = FAMILIES[name].parameters
    known = [parameter.name for parameter in parameters]
    given: dict[str, object] = {}
    for place, argument in enumerate(arguments.split(",") if arguments else []):
        key, has_key, value = argument.rpartition("=")
        key = key.strip() if has_key else known[place] if place < len(known) else argument
        if key in given:
            raise GraphError(f"{excerpt(spec)} gives {key} twice.")
        given[key] = value.strip()
    given.update(overrides)
    if unknown := [key for key in given if key not in known]:
        raise GraphError(f"{name} takes {', '.join(known)}, and not {excerpt(unknown[0])}.")
    return name, {each.name: each.check(given.get(each.name, each.default)) for each in parameters}


def format_spec(name: str, values: dict[str, float]) -> str:
    return f"{name}:" + ",".join(f"{key}={value}" for key, value in values.items())


def title_of(graph: Graph) -> str:
    """The graph's name, or words in place of it if it is a generator's spec."""
    spec, space, remark = graph.name.partition(" ")
    try:
        name, values = parse_spec(spec)
    except GraphError:
        return graph.name
    if format_spec(name, values) != spec:
        return graph.name  # Such as a file called "queen".
    return FAMILIES[name].graph_title.format(**values) + space + remark
