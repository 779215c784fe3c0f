"""The player in a notebook's cell, and the previews of graphs and results."""
