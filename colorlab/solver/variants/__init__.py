"""The same walk under other energies: a folder each. A graph's subject decides which one it gets."""

from colorlab.graphs.conflicts import conflict_rule
from colorlab.graphs.graph import Graph
from colorlab.graphs.subject import ConflictRule
from colorlab.solver.variants.channels import ChannelVariant
from colorlab.solver.variants.coloring import ColoringVariant
from colorlab.solver.variants.communities import CommunityVariant
from colorlab.solver.variants.variant import Variant

VARIANTS: dict[ConflictRule, Variant] = {
    "same": ColoringVariant(),
    "near": ChannelVariant(),
    "different": CommunityVariant(),
}


def variant_of(graph: Graph) -> Variant:
    return VARIANTS[conflict_rule(graph)]
