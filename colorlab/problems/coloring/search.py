"""`best`, as the search of a problem."""

from colorlab.solver.best.search import Search


class FewestColors(Search):
    @property
    def progress(self) -> str:
        return "So far it needs from {} to {} colors.".format(*self.bounds)
