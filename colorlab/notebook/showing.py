"""`show`: from what the user gives to the runs that a cell's player is to play."""

from collections.abc import Mapping, Sequence
from dataclasses import replace
from typing import Any, Unpack

from colorlab.errors import SettingsError
from colorlab.graphs.convert import GraphLike
from colorlab.graphs.graph import Graph
from colorlab.notebook.widget import Player
from colorlab.solver.best.answer import BestResult
from colorlab.solver.options import Options, settings_options, with_given_colors
from colorlab.solver.own_code import OwnCode, named_apart
from colorlab.solver.result import Result
from colorlab.solver.settings import Settings, check_describes_a_run, draw_seed
from colorlab.views.exports.material import Material

Configuration = Settings | Mapping[str, Any]
_MAX_LANES = 4
# The player calls a rule between cells, where the notebook's Interrupt may not reach it.
_PATIENCE_SECONDS = 20


def show(
    graph: GraphLike,
    what: Result | Configuration | Sequence[Configuration] | None = None,
    *,
    seed: int | None = None,
    height: int = 560,
    **options: Unpack[Options],
) -> Player:
    """Put the player, with its debugger, in a notebook's cell. Make it the cell's last line, or display it.

    Args:
        graph: A `Graph`, or anything that `as_graph` takes.
        what: `Settings`; or a result, to open at its coloring; or a list of two to four runs to race, each
            as `Settings` or as a dict of options.
        seed: The same seed and options give the run that `solve` makes. By default one is drawn.
        height: In pixels. A narrow cell gets more, to fit everything.
        **options: Those of `solve`, such as `base`, `k`, `pins`, or a function as the `rule`. In a race they
            hold for each run that does not say otherwise.

    Returns:
        A `Player`, through which Python can move the playhead and read the coloring there.

    Raises:
        GraphError: The graph is of no known kind.
        SettingsError: An option is out of range, or a race has too few or too many runs.
        ColoringError: The pins do not fit the graph, or the result is for another graph.

    Example:
        >>> import colorlab
        >>> player = show(colorlab.load_graph("petersen"), seed=1)
        >>> player.iteration = 3
        >>> len(player.coloring)
        10
        >>> race = show(colorlab.generate("queen:6"), [{"base": 4}, {"rule": "tabu"}], seed=1)
    """
    if isinstance(height, bool) or not isinstance(height, int) or height < 1:
        raise SettingsError(f"height must be a whole number of pixels, not {height!r}.")
    graph = with_given_colors(graph, options)
    shared = settings_options(options) | ({} if seed is None else {"seed": seed})
    if isinstance(what, Result):
        if changed := sorted(
            shared.keys() - ({"init"} if isinstance(options.get("init"), Mapping) else set())
        ):
            raise SettingsError(f"A result has its own settings, so {changed[0]} cannot be given with it.")
        return _showing_result(graph, what, height)
    is_race = isinstance(what, list | tuple)
    given: list[Any] = [*what] if isinstance(what, list | tuple) else [{} if what is None else what]
    if is_race and not 2 <= len(given) <= _MAX_LANES:
        raise SettingsError(f"A race has 2 to {_MAX_LANES} runs, not {len(given)}.")
    drawn = draw_seed()
    return Player(graph, _patient([_settings_of(each, shared, drawn) for each in given]), height=height)


def _showing_result(graph: Graph, result: Result, height: int) -> Player:
    material = Material(graph, result)
    if isinstance(material.result, BestResult):
        return Player(material.graph, [Settings(seed=result.seed)], height=height, answer=material.result)
    player = Player(material.graph, _patient([material.settings]), height=height)
    player.iteration = result.iterations if result.failure else result.iterations_to_best
    return player


def _settings_of(given: object, shared: Mapping[str, Any], drawn_seed: int) -> Settings:
    if not isinstance(given, Settings | Mapping):
        raise SettingsError(
            f"Expected a result, Settings, a dict of options or a list of those, not {type(given).__name__}."
        )
    own = given if isinstance(given, Mapping) else {}
    if "pins" in own or isinstance(own.get("init"), Mapping):
        raise SettingsError(
            "Pins and a coloring to start from hold for all the runs: give them to show itself."
        )
    if unknown := [
        name for name in {**shared, **own} if name != "seed" and name not in Options.__annotations__
    ]:
        raise SettingsError(
            f"There is no option {unknown[0]!r}. See help(colorlab.solve) for those there are."
        )
    if isinstance(given, Settings):
        check_describes_a_run(given)
        return replace(given, **shared)
    return Settings(**{"seed": drawn_seed, **shared, **own})


def _patient(runs: list[Settings]) -> list[Settings]:
    """The runs, with a name of its own for each function and an end to any endless loop in one."""
    for name in ("rule", "init"):
        values = named_apart([getattr(settings, name) for settings in runs])
        for place, value in enumerate(values):
            if isinstance(value, OwnCode):
                code = value.renamed(value)
                code.patience = value.patience or _PATIENCE_SECONDS
                runs[place] = replace(runs[place], **{name: code})  # type: ignore[arg-type]
    return runs
