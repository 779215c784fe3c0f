"""How a colored graph looks: layouts, palette, marks, and a frame made from any coloring."""
