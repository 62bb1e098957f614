"""Learn patterns from corrected translations.

lesson = learn([("O prazo termina hoje.", "限期今日屆滿。")], resources)
resources.apply(lesson.changes)
"""

from ponte.learning.lesson import Lesson, is_learned, learn

__all__ = ["Lesson", "is_learned", "learn"]
