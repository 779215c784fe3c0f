"""The feeds that answer the browser, and their protocol. `web/` is the browser code."""
