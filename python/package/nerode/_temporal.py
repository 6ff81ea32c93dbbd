"""Languages of temporal formulas."""

from __future__ import annotations

from typing import TYPE_CHECKING, Literal

from . import _native
from ._errors import warn
from ._language import Language, language
from ._limits import Limits, resolve

if TYPE_CHECKING:
    from typing_extensions import Unpack


def ltlf(
    formula: str,
    *,
    syntax: Literal["spot", "lydia", "ltlf2dfa"] | None = None,
    empty_trace: bool = False,
    **limits: Unpack[Limits],
) -> Language:
    """The finite traces that satisfy a formula of LTLf or past LTL, as their minimal DFA.

    A trace is a sequence of sets of atoms, or a text such as `"{req} {} {grant}"`. It is not empty, unless
    `empty_trace` admits that as LTLf2DFA does. A formula about the past alone is judged at the last position.
    Without `syntax`, a text with two meanings gets the textbook's and a warning.

    >>> import nerode
    >>> served = nerode.ltlf("G(req -> F grant)")
    >>> [{"req"}, set(), {"grant"}] in served
    True
    >>> served.counterexample(nerode.ltlf("G(req -> grant)"))
    (frozenset({'req'}), frozenset({'grant'}))
    """
    handle = _native.ltlf(formula, syntax, empty_trace, resolve(limits))
    warn(handle.warnings())
    return language(handle)
