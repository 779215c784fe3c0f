"""Server and browser memory over ten minutes of playback."""

from statistics import median

from benchmarks.common import report, server_megabytes
from tests.browser_tools import App, chromium, serving

MINUTES = 10
_SAMPLES_A_MINUTE = 4


def measure() -> list[bool]:
    servers, browsers = [], []
    with serving() as address, chromium() as browser:
        app = App(browser.new_context(), address, f"?graph=queen:14&max_iterations={10**9}").settle()
        tools = app.page.context.new_cdp_session(app.page)
        app.part("speed").select_option("100,000 / s")
        app.press("Play")
        for _ in range(MINUTES * _SAMPLES_A_MINUTE):
            app.page.wait_for_timeout(60_000 / _SAMPLES_A_MINUTE)
            tools.send("HeapProfiler.collectGarbage")
            heap = tools.send("Runtime.getHeapUsage")
            browsers.append(
                (heap["usedSize"] + heap["embedderHeapUsedSize"] + heap["backingStorageSize"]) / 1e6
            )
            servers.append(server_megabytes(address))
        print(f"{app.iteration:,} iterations played, with {len(app.errors)} errors")
    met = []
    for name, samples in (("Server", servers), ("Browser", browsers)):
        minutes = [
            median(samples[first : first + _SAMPLES_A_MINUTE])
            for first in range(0, len(samples), _SAMPLES_A_MINUTE)
        ]
        print(f"{name}, MB by minute: {', '.join(f'{each:.0f}' for each in minutes)}")
        met.append(report(f"{name}, last minute against second", minutes[-1] / minutes[1], at_most=1.1))
    return met
