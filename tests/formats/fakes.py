"""Stand-ins for the language stages, so that these tests do not depend on the grammar."""

import base64
import io
import random
import re
import zipfile

import orjson

from ponte.messages import Document, Options, Segment, Skeleton, TranslatedChunk
from ponte.stages.assemble import assemble
from ponte.stages.segment import segment

_TOKEN = re.compile(r"\w+|\S")
WORDS = dict(
    entry.split("=")
    for entry in (
        "o= a= de= ao=向 ele=他 um=一本 livro=書 josé=若澤 comprou=買了 prazo=期限 termina=屆滿 "
        "hoje=今日 leia=閱讀 contrato=合同 aviso=通知 nota=註 página=頁 nome=姓名 data=日期 e=和 "
        "informação=資訊 .=。 :=： ,=， «=「 »=」"
    ).split()
)
# Word orders, as the source's token numbers, for the sentences that need one.
ORDERS = {
    "Ele comprou um livro ao José.": [0, 4, 5, 1, 2, 3, 6],
    "O prazo termina hoje.": [1, 3, 2, 4],
}


def identity(sentence):
    return Segment(sentence, sentence, "rules", 1.0)


def aligned(sentence, pieces):
    """`pieces` has each target piece with its source token, or None if it is inserted."""
    target, alignment = "", []
    for token, text in pieces:
        if token and text:
            alignment.append([*token.span(), len(target), len(target) + len(text)])
        target += text
    return Segment(sentence, target, "rules", 1.0, alignment=alignment)


def toy(sentence):
    tokens = list(_TOKEN.finditer(sentence))
    ordered = [tokens[at] for at in ORDERS.get(sentence, range(len(tokens)))]
    return aligned(sentence, [(x, WORDS.get(x[0].lower(), x[0])) for x in ordered])


def constant(target):
    """Like a stored translation, which has no alignment."""
    return lambda sentence: Segment(sentence, target, "memory", 1.0)


def scrambled(sentence):
    """Shuffles, drops and inserts words, some of which look like markup."""
    chance = random.Random(sentence)
    hostile = [
        "<b>",
        "*",
        "**",
        "_",
        "&amp;",
        "`",
        "]",
        "[",
        "](x)",
        "|",
        "\\",
        "!",
        '"',
        "#",
        "1. ",
    ]
    pieces = [
        (
            token,
            token[0] if token[0] == "\ufffc" else chance.choice(["字", "「詞」", "句：", "x", ""]),
        )
        for token in _TOKEN.finditer(sentence)
    ]
    pieces += [(None, chance.choice([*hostile, "的"])) for _ in range(chance.randrange(3))]
    chance.shuffle(pieces)
    return aligned(sentence, [*pieces, (None, "。")])


def run(source, format, translate=toy, target="zh-Hant", **settings):
    content = (
        {"text": source} if isinstance(source, str) else {"data": base64.b64encode(source).decode()}
    )
    document = Document("test", format=format, options=Options(target), **content, **settings)
    skeleton, chunks = segment(document)
    sent = Skeleton(**orjson.loads(orjson.dumps(skeleton)))  # as it is over Kafka
    done = [
        TranslatedChunk("test", "", chunk.index, [translate(x) for x in chunk.sentences], "", "")
        for chunk in chunks
    ]
    return assemble(sent, done)


def translated(source, format, translate=toy, **settings):
    result = run(source, format, translate, **settings)
    return base64.b64decode(result.data) if result.data else result.text


def sentences(source, format):
    return [each.source for each in run(source, format, identity).segments]


def zipped(members):
    buffer = io.BytesIO()
    with zipfile.ZipFile(buffer, "w", zipfile.ZIP_DEFLATED) as archive:
        for name, data in members.items():
            archive.writestr(name, data)
    return buffer.getvalue()
