"""The Compare page: what if the settings were different?"""

from colorlab.ui.compare import compare_page

compare_page()
