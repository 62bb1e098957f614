"""Turn corrected translations into weighted patterns (Takeda 1996, section 5)."""

from libcsg.learning.attempts import Attempt, GrammarModel, Model, Token
from libcsg.learning.learner import OUTCOMES, Learned, Learner
from libcsg.learning.selection import Thresholds

__all__ = [
    "OUTCOMES",
    "Attempt",
    "GrammarModel",
    "Learned",
    "Learner",
    "Model",
    "Thresholds",
    "Token",
]
