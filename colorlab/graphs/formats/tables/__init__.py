"""Tables and typed text, which can be read in more ways than one."""
