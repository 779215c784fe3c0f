"""The engine of the Boltzmann rule: the paper's, but for whom it picks."""

from colorlab.solver.rules.petford_welsh.engine import PetfordWelsh


class Boltzmann(PetfordWelsh):
    picks_any_vertex = True
