"""What the package raises and warns, beyond Python's own exceptions."""


class ConvergenceError(ValueError):
    """The solver has no number to give: for one, the mode ends on the imaginary axis before this spin."""

    __module__ = "qnmverify"


class ToleranceWarning(UserWarning):
    """A value missed its tolerance. It is returned with its error."""

    __module__ = "qnmverify"
