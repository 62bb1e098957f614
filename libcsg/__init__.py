"""Constraint-based synchronous grammars and translation patterns, for any pair of languages."""

from libcsg.errors import FeatureError, GrammarError, PatternError, Problem
from libcsg.forest import Forest
from libcsg.generation import Piece, generate, join
from libcsg.grammar import Grammar
from libcsg.lattice import Lattice, Word
from libcsg.notation import load_grammar, read_grammar
from libcsg.parser import UNBOUNDED, Budget, Parser
from libcsg.patterns import Patterns
from libcsg.translator import Translator
from libcsg.tree import Branch, Tree

__all__ = [
    "UNBOUNDED",
    "Branch",
    "Budget",
    "FeatureError",
    "Forest",
    "Grammar",
    "GrammarError",
    "Lattice",
    "Parser",
    "PatternError",
    "Patterns",
    "Piece",
    "Problem",
    "Translator",
    "Tree",
    "Word",
    "generate",
    "join",
    "load_grammar",
    "read_grammar",
]
