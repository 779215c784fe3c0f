"""The compiled searches that only `best` uses."""
