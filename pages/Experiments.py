"""The Experiments page: sweeps, hardness, and the paper reproduced."""

from colorlab.ui.experiments import experiments_page

experiments_page()
