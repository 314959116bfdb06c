"""The error that a user can act on."""


class CtaError(Exception):
    """Its message names the cause. The command prints it without a traceback; the server answers with a 4xx."""
