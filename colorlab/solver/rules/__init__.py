"""How vertices move: a folder a rule. An entry in RULES appears in the app, the command and sweeps."""

from colorlab.solver.own_code import NameTable
from colorlab.solver.rules import boltzmann, own, parallel, petford_welsh, tabu

RULES = NameTable(
    {
        "petford-welsh": petford_welsh.RULE,
        "tabu": tabu.RULE,
        "parallel": parallel.RULE,
        "boltzmann": boltzmann.RULE,
    },
    own.rule_for,
)
