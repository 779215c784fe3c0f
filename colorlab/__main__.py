"""`python -m colorlab`"""

import sys

# Python has put the working folder first, where a user's `random.py` would hide the real one.
if not sys.flags.safe_path:
    sys.path.append(sys.path.pop(0))

from colorlab.cli import main

main()
