"""The user's translation memory: examples, glossary terms and learned patterns.

    with Memory("office.ponte", create=True) as memory:
        memory.put([example("Bom dia.", "早晨。"), term("edital", "告示")])
        memory.delete([entry.id for entry in memory.search("edital")])

A `Translator` on the same file uses a change from its next chunk on, in any process.
`write_record` and `read_record` carry the same entries on the memory topic.
"""

from ponte.memory.entries import KINDS, Entry, example, pattern, term
from ponte.memory.records import read_record, write_record
from ponte.memory.store import Memory

__all__ = ["KINDS", "Entry", "Memory", "example", "pattern", "read_record", "term", "write_record"]
