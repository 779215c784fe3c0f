"""Make sure that there is a Chromium to test with: the system's, else Debian's package, else Playwright's."""

import os
import shutil
import subprocess
import sys

from tests.browser_tools import system_chromium

is_root = hasattr(os, "geteuid") and os.geteuid() == 0
if not system_chromium() and is_root and shutil.which("apt-get"):
    subprocess.run(["apt-get", "update", "-qq"], check=False)
    subprocess.run(["apt-get", "install", "-y", "-qq", "chromium"], check=False)
if not system_chromium():
    subprocess.run([sys.executable, "-m", "playwright", "install", "chromium"], check=True)
