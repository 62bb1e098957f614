import pytest

from ptzh.portuguese.conjugation import conjugate
from ptzh.tables import read_table

TENSES = "pres pret impf plup fut cond spres simpf sfut imp pinf".split()
PERSONS = "1.sg 2.sg 3.sg 1.pl 2.pl 3.pl".split()


def tense(verb, name):
    """The six persons, with a stroke between variants."""
    forms = conjugate(verb)
    cells = [[form for form, tag in forms if tag == f"{name}.{person}"] for person in PERSONS]
    return " ".join("/".join(cell) or "-" for cell in cells)


PARADIGMS = """
falar pres falo falas fala falamos falais falam
falar pret falei falaste falou falámos/falamos falastes falaram
falar impf falava falavas falava falávamos faláveis falavam
falar plup falara falaras falara faláramos faláreis falaram
falar fut falarei falarás falará falaremos falareis falarão
falar cond falaria falarias falaria falaríamos falaríeis falariam
falar spres fale fales fale falemos faleis falem
falar simpf falasse falasses falasse falássemos falásseis falassem
falar sfut falar falares falar falarmos falardes falarem
falar imp - fala fale falemos falai falem
comer simpf comesse comesses comesse comêssemos comêsseis comessem
partir pret parti partiste partiu partimos partistes partiram
ficar spres fique fiques fique fiquemos fiqueis fiquem
começar pret comecei começaste começou começámos/começamos começastes começaram
dirigir pres dirijo diriges dirige dirigimos dirigis dirigem
nomear pres nomeio nomeias nomeia nomeamos nomeais nomeiam
seguir spres siga sigas siga sigamos sigais sigam
subir pres subo sobes sobe subimos subis sobem
proibir spres proíba proíbas proíba proibamos proibais proíbam
arruinar pres arruíno arruínas arruína arruinamos arruinais arruínam
arguir pres arguo arguis/argúis argui/argúi arguimos arguis arguem/argúem
sair pret saí saíste saiu saímos saístes saíram
construir pres construo constróis constrói construímos construís constroem
incluir sfut incluir incluíres incluir incluirmos incluirdes incluírem
ser pres sou és é somos sois são
ser simpf fosse fosses fosse fôssemos fôsseis fossem
estar pret estive estiveste esteve estivemos estivestes estiveram
estar plup estivera estiveras estivera estivéramos estivéreis estiveram
ir pres vou vais vai vamos ides vão
ir sfut for fores for formos fordes forem
ter sfut tiver tiveres tiver tivermos tiverdes tiverem
manter pres mantenho manténs mantém mantemos mantendes mantêm
haver spres haja hajas haja hajamos hajais hajam
reaver pres - - - reavemos reaveis -
dar simpf desse desses desse déssemos désseis dessem
satisfazer fut satisfarei satisfarás satisfará satisfaremos satisfareis satisfarão
dizer cond diria dirias diria diríamos diríeis diriam
trazer pret trouxe trouxeste trouxe trouxemos trouxestes trouxeram
poder pret pude pudeste pôde pudemos pudestes puderam
querer sfut quiser quiseres quiser quisermos quiserdes quiserem
requerer pret requeri requereste requereu requeremos requerestes requereram
saber spres saiba saibas saiba saibamos saibais saibam
caber pres caibo cabes cabe cabemos cabeis cabem
ler pres leio lês lê lemos ledes lêem/leem
prever sfut previr previres previr previrmos previrdes previrem
prover pret provi proveste proveu provemos provestes proveram
vir pres venho vens vem vimos vindes vêm
intervir pret intervim intervieste interveio interviemos interviestes intervieram
reconvir pres reconvenho reconvéns reconvém reconvimos reconvindes reconvêm
pôr pinf pôr pores pôr pormos pordes porem
pôr impf punha punhas punha púnhamos púnheis punham
dispor simpf dispusesse dispusesses dispusesse dispuséssemos dispusésseis dispusessem
"""


@pytest.mark.parametrize("line", PARADIGMS.strip().splitlines())
def test_paradigm(line):
    verb, name, forms = line.split(" ", 2)
    assert tense(verb, name) == forms


@pytest.mark.parametrize(
    ("verb", "gerund", "participles"),
    [
        ("falar", "falando", "falado"),
        ("pagar", "pagando", "pagado pago"),
        ("aceitar", "aceitando", "aceitado aceite aceito"),
        ("descrever", "descrevendo", "descrito"),
        ("abrir", "abrindo", "aberto"),
        ("incluir", "incluindo", "incluído"),
        ("vir", "vindo", "vindo"),
        ("pôr", "pondo", "posto"),
    ],
)
def test_gerund_and_participles(verb, gerund, participles):
    forms = conjugate(verb)
    assert [form for form, tag in forms if tag == "ger"] == [gerund]
    assert [form for form, tag in forms if tag == "part.m.sg"] == participles.split()


def test_participles_agree():
    forms = [form for form, tag in conjugate("fazer") if tag.startswith("part.")]
    assert forms == ["feito", "feita", "feitos", "feitas"]


def test_a_word_that_is_no_infinitive_has_no_forms():
    assert conjugate("casa") == conjugate("") == []


def test_every_listed_verb_ends_as_its_model_does_and_has_every_tense():
    for model, _, verbs in read_table("portuguese/verb-models", 3):
        for listed in verbs.split():
            verb = listed.replace("-", "x")
            assert verb.endswith(model.partition(":")[0]), listed
            forms = conjugate(verb)
            assert (verb, "inf") in forms
            assert all(form.isalpha() for form, _ in forms), listed
            missing = set(TENSES) - {tag.partition(".")[0] for _, tag in forms}
            assert missing == {"poder": {"imp"}, "reaver": {"spres"}}.get(verb, set()), listed
