"""A rule's explanation, set inside the loop that all rules share, as the browser reads it."""

from collections.abc import Iterable
from dataclasses import replace

from colorlab.player.protocol import Message
from colorlab.solver.own_code import OwnCode
from colorlab.solver.rules.explanation import CodeLine
from colorlab.solver.rules.rule import Rule
from colorlab.solver.settings import Settings

_MAX_SOURCE_LINES = 400
_REMOVED = "Color {removed} is removed, which leaves {movers} weakly bad."


def rule_text(rule: Rule, settings: Settings, *, removes_colors: bool = True) -> Message:
    """The `RuleText` of `web/types.js`."""
    told, removes_colors = rule.explanation, removes_colors and settings.k is None
    removal = [
        CodeLine("if no edge is bad:", depth=1),
        CodeLine("save the coloring", "No edge is bad, so this coloring with {used} is saved.", depth=2),
        CodeLine("remove the top color", _REMOVED, depth=2),
        replace(told.repair, story=f"{_REMOVED} {told.repair.story}".strip(), depth=2),
        CodeLine("else:", depth=1),
    ] * removes_colors
    move = [replace(line, depth=line.depth + 1 + removes_colors) for line in told.move]
    lines = [CodeLine("repeat:"), *removal, *move, *told.subroutine]

    def stops(places: Iterable[int]) -> list[Message]:
        return [
            {"line": place, "story": lines[place].story, "reaches": lines[place].reaches}
            for place in places
            if lines[place].story
        ]

    first_of_move = 1 + len(removal)
    removal_stops = stops([*range(first_of_move), *range(first_of_move + len(move), len(lines))])
    if removes_colors:
        removal_stops[0]["reaches"] = "saving"
        removal_stops[-1] |= {"story": f"{_REMOVED} {told.repair_story}", "reaches": "color"}
    return {
        "motion": told.motion,
        "moveSentence": told.move_sentence,
        "staySentence": told.stay_sentence,
        "removalSentence": f"Color {{removed}} was removed, and {told.repair_sentence}.",
        "code": [{"text": line.text, "depth": line.depth} for line in lines],
        "source": _source_of(settings.rule),
        "moveStops": stops(range(first_of_move, len(lines))),
        "removalStops": removal_stops if removes_colors else [],
        "drawsByWeight": told.draws_by_weight,
        "isSimultaneous": told.is_simultaneous,
        "settings": {name: f"{getattr(settings, name):g}" for name in rule.settings if name != "base"},
    }


def _source_of(rule: str) -> Message | None:
    """A user's function as it is written, with the line numbers that a failure would name."""
    if not isinstance(rule, OwnCode) or not rule.lines:
        return None
    lines = [line.expandtabs(4) for line in rule.lines[:_MAX_SOURCE_LINES]]
    return {"firstLine": rule.first_line, "lines": lines + ["…"] * (len(rule.lines) > len(lines))}
