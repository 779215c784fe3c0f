"""The random stream: SplitMix64 (Steele, Lea and Flood, 2014), its state in a one-element array.

It is spelled out here so that no library upgrade can change what a seed means.
"""

import numpy as np

from colorlab.graphs.graph import Words
from colorlab.solver.compiled.jit import inlined
from colorlab.solver.compiled.machine import high_product

Stream = Words


def new_stream(seed: int) -> Stream:
    return np.array([seed], dtype=np.uint64)


@inlined
def below(stream: Stream, bound: int) -> int:
    """A uniform integer from 0 to bound − 1."""
    word = stream[0] + np.uint64(0x9E3779B97F4A7C15)
    stream[0] = word
    word = (word ^ (word >> np.uint64(30))) * np.uint64(0xBF58476D1CE4E5B9)
    word = (word ^ (word >> np.uint64(27))) * np.uint64(0x94D049BB133111EB)
    return high_product(word ^ (word >> np.uint64(31)), np.uint64(bound))
