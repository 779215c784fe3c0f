"""`colorlab app`"""

import os
import signal
import socket
import subprocess
import sys
import time
import webbrowser
from typing import Annotated

import typer

from colorlab.cli.plugin_input import PluginPaths
from colorlab.errors import ColorLabError
from colorlab.paths import APP_FOLDER, SAFE_PATH
from colorlab.solver.plugins import load_plugin

_USUAL_PORTS = range(8501, 8600)
_LOOPBACK = "127.0.0.1"


def serve(
    port: Annotated[
        int | None, typer.Option(min=1, max=65535, help="By default the first free from 8501.")
    ] = None,
    host: Annotated[str, typer.Option(help="The address to listen on. The app has no login.")] = _LOOPBACK,
    browser: Annotated[bool, typer.Option(help="Open the app in a browser.")] = True,
    plugin: PluginPaths = None,
) -> None:
    """Open the app."""
    for path in plugin or ():
        load_plugin(path)  # A fault is told here at once, and not only in the page.
    port = _free_port(host, _USUAL_PORTS if port is None else range(port, port + 1))
    local = _LOOPBACK if host in ("0.0.0.0", "::") else host
    options = [f"--server.address={host}", f"--server.port={port}"]
    if local != host:
        options.append(f"--browser.serverAddress={local}")  # Else Streamlit looks up its public address.
    if plugin:
        options += ["--", *(f"--plugin={path.absolute()}" for path in plugin)]
    server = subprocess.Popen(
        [sys.executable, "-m", "streamlit", "run", str(APP_FOLDER / "app.py"), *options],
        env=os.environ | SAFE_PATH,
    )
    signal.signal(signal.SIGTERM, lambda *_: server.terminate())
    try:
        if browser and _answers(server, local, port):
            webbrowser.open(f"http://[{local}]:{port}" if ":" in local else f"http://{local}:{port}")
        raise typer.Exit(server.wait())
    except KeyboardInterrupt:
        server.terminate()
        server.wait()


def _free_port(host: str, ports: range) -> int:
    family = socket.AF_INET6 if ":" in host else socket.AF_INET
    for port in ports:
        try:
            socket.create_server((host, port), family=family).close()
        except OSError as error:
            reason = str(error.strerror).partition(" (while")[0]
        else:
            return port
    raise ColorLabError(f"Cannot listen on {host}, port {ports[0]}: {reason}. Try another --port or --host.")


def _answers(server: subprocess.Popen[bytes], host: str, port: int) -> bool:
    while server.poll() is None:
        try:
            socket.create_connection((host, port), timeout=1).close()
        except OSError:
            time.sleep(0.1)
        else:
            return True
    return False
