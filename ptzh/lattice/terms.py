"""Find the entries of several words in a sentence."""

from ptzh.lattice.context import REFLEXIVE
from ptzh.lexicon.readings import Form, Lexicon
from ptzh.portuguese.tokens import Token


def find_terms(
    tokens: list[Token], forms: list[Form], lexicon: Lexicon
) -> list[tuple[int, int, Form]]:
    """Each term with its first token and the one after its last."""
    found: list[tuple[int, int, Form]] = []
    written = _as_written(tokens, forms, lexicon)
    for at, form in enumerate(forms):
        if written[at].continues:
            _extend(written, lexicon, at, at + 1, written[at].keys[0], None, found)
            if written[at].key != written[at].keys[0]:
                _extend(written, lexicon, at, at + 1, written[at].key, None, found)
        for lemma, tags in form.verbs:
            if lexicon.term("+" + lemma) is not None:
                _extend(forms, lexicon, at, at + 1, "+" + lemma, tags, found)
                if at + 1 < len(tokens) and tokens[at + 1].word in REFLEXIVE:
                    _extend(forms, lexicon, at, at + 2, "+" + lemma, tags, found)
    return found


def _as_written(tokens: list[Token], forms: list[Form], lexicon: Lexicon) -> list[Form]:
    """The forms before any pronoun was moved, as set phrases have them."""
    if all(tokens[at - 1].start <= tokens[at].start for at in range(1, len(tokens))):
        return forms
    written: list[Form] = []
    for token in sorted(tokens, key=lambda token: token.start):
        moved = token.word[0] == "-" and token.text[0].isalpha()
        written.append(lexicon.form(token.word[1:] if moved else token.word))
    return written


def _extend(
    forms: list[Form],
    lexicon: Lexicon,
    start: int,
    at: int,
    key: str,
    tags: list[str] | None,
    found: list[tuple[int, int, Form]],
) -> None:
    while at < len(forms):
        form = forms[at]
        term = lexicon.term(key + " " + form.keys[0], tags)
        if term is None and form.key != form.keys[0]:
            term = lexicon.term(key + " " + form.key, tags)  # with the accents that it lacks
        if term is None:
            return
        at += 1
        key = term.key
        if term.readings:
            found.append((start, at, term))
        if not term.continues:
            return
