"""`colorlab reproduce`"""

from dataclasses import asdict
from pathlib import Path
from typing import Annotated

import typer

from colorlab.cli import terminal
from colorlab.cli.executor_input import ExecutorFlags, follow
from colorlab.errors import ColorLabError
from colorlab.experiments.paper.parts import PARTS
from colorlab.files import write_atomically


def reproduce(
    parts: Annotated[
        list[str] | None, typer.Argument(metavar="[PART]...", help=f"By default all: {', '.join(PARTS)}.")
    ] = None,
    *,
    output: Annotated[Path, typer.Option("--output", "-o", help="The folder to write to.")] = Path(
        "reproduction"
    ),
    quick: Annotated[bool, typer.Option("--quick", help="Fewer runs on fewer graphs, in seconds.")] = False,
    offline: Annotated[bool, typer.Option("--offline", help="Download no DIMACS graphs.")] = False,
    where: ExecutorFlags,
    as_json: terminal.JsonFlag = False,
) -> None:
    """Make the paper's tables and figures again. They come as CSV files and an offline report."""
    from colorlab.experiments.paper.findings import agreement, findings
    from colorlab.experiments.paper.reproduction import Reproduction
    from colorlab.views.report import REPORT_NAME, caveats, report_files

    executor = where.executor()
    with terminal.progress("Gathering the graphs"):
        reproduction = Reproduction(parts or [], quick=quick, download=not offline)
    terminal.tell_notes(caveats(reproduction))
    if not reproduction.n_runs:
        raise ColorLabError("None of the graphs that these parts need is here.")
    try:
        output.mkdir(parents=True, exist_ok=True)
    except OSError as error:
        raise ColorLabError(f"Cannot make the folder {output}: {error.strerror}.") from None
    try:
        follow(reproduction.fill(executor), reproduction.n_runs)
    except KeyboardInterrupt:
        terminal.tell("Interrupted, so nothing was written. --quick, or naming some parts, takes less time.")
        raise typer.Exit(terminal.EXIT_INTERRUPTED) from None
    names = []
    for name, content in report_files(reproduction):
        write_atomically(output / name, [content])
        names.append(name)

    agreed, found = agreement(reproduction.data), findings(reproduction.data)
    if as_json:
        terminal.show_json(
            {
                "agreement": agreed and asdict(agreed),
                "findings": [asdict(finding) for finding in found],
                "missing": list(reproduction.missing),
                "files": names,
            }
        )
    else:
        if agreed:
            terminal.show(agreed.summary)
        for finding in found:
            terminal.show(f"{finding.verdict}: {finding.claim}. {finding.evidence}")
    terminal.tell(f"Wrote {output / REPORT_NAME}, with the CSV files beside it.")
