"""The error for a structure that cannot be read or breaks a constraint."""


class StructureError(ValueError):
    """One line that names the node or link at fault."""
