"""The errors that bad input raises. Their messages are written for the user."""


class ColorLabError(ValueError):
    """Input that ColorLab cannot use."""


class GraphError(ColorLabError):
    """A graph cannot be found, read, built or written."""


class SettingsError(ColorLabError):
    """A solver setting is out of range or of the wrong kind."""


class ColoringError(ColorLabError):
    """A coloring does not fit its graph."""


class RuleError(ColorLabError):
    """A rule or an initializer of the user's own raised an exception, or gave an answer that will not do."""
