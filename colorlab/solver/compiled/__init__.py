"""Everything that Numba compiles. It sees only arrays and numbers."""
