"""Finite automata, fast: minimal DFAs, comparison, patterns, rule sets and a prover.

>>> import nerode
>>> old, new = nerode.regex("[a-m]+"), nerode.regex("[a-z]+")
>>> old <= new, old.counterexample(new)
(True, 'n')
"""

from . import generate
from ._automaton import choices
from ._building import dfa, mealy, moore, nfa
from ._converting import from_automata_lib, from_pyformlang
from ._counts import Count
from ._errors import (
    IncompatibleLettersError,
    InfiniteLanguageError,
    InvalidArgumentError,
    LimitError,
    MemoryLimitError,
    NerodeError,
    NerodeWarning,
    ParseError,
    ProverError,
    StateLimitError,
    TimeLimitError,
    TooLargeError,
    UnsupportedError,
    VerificationError,
)
from ._language import Language, Witness
from ._limits import Limits, limits
from ._machine import Difference, Machine, Overlap, PartialCheck, Rule, RuleCheck, UnusedRule
from ._matcher import Matcher, Token, Vocabulary, VocabularyIndex
from ._mona import Decision, MonaProgram, mona
from ._monitor import Monitor, Verdict
from ._native import VERSION as __version__
from ._patterns import regex, rules, words
from ._prover import Prover, Relation, Result, Transcript, prove
from ._reading import parse, read
from ._temporal import ltlf

__all__ = [
    "Count",
    "Decision",
    "Difference",
    "IncompatibleLettersError",
    "InfiniteLanguageError",
    "InvalidArgumentError",
    "Language",
    "LimitError",
    "Limits",
    "Machine",
    "Matcher",
    "MemoryLimitError",
    "MonaProgram",
    "Monitor",
    "NerodeError",
    "NerodeWarning",
    "Overlap",
    "ParseError",
    "PartialCheck",
    "Prover",
    "ProverError",
    "Relation",
    "Result",
    "Rule",
    "RuleCheck",
    "StateLimitError",
    "TimeLimitError",
    "Token",
    "TooLargeError",
    "Transcript",
    "UnsupportedError",
    "UnusedRule",
    "Verdict",
    "VerificationError",
    "Vocabulary",
    "VocabularyIndex",
    "Witness",
    "__version__",
    "choices",
    "dfa",
    "from_automata_lib",
    "from_pyformlang",
    "generate",
    "limits",
    "ltlf",
    "mealy",
    "mona",
    "moore",
    "nfa",
    "parse",
    "prove",
    "read",
    "regex",
    "rules",
    "words",
]
