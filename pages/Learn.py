"""The Learn page: short lessons, each with a live figure."""

from colorlab.ui.learn import learn_page

learn_page()
