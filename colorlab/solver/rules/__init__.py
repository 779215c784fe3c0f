"""How vertices move: a folder a rule. An entry in RULES appears in the app, the command and sweeps."""

from colorlab.solver.rules import boltzmann, parallel, petford_welsh, tabu

RULES = {
    "petford-welsh": petford_welsh.RULE,
    "tabu": tabu.RULE,
    "parallel": parallel.RULE,
    "boltzmann": boltzmann.RULE,
}
