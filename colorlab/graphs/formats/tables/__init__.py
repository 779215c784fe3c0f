"""Tables, which can be read in more ways than one.

`framing` parts a `Sheet` into count lines, header and body. Each reader proposes `Candidate`s for such a
`Frame`, and `weighing` takes the one that accounts for the file, or refuses it.
"""
