"""Graphs: the type itself, and every way to get one."""
