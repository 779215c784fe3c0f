"""The name that `replay` still imports."""

from colorlab.views.exports.material import Material

Job = Material
