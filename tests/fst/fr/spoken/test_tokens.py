import unicodedata

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from fst.fr.tokens.shapes import SHAPES

FRAGMENTS = [
    *" \n\r\t\xa0\u202f\u200b\xad\u0301.,-–'’«»\"()[]?!…/:@€%°·²😀я\0",
    *("l", "t", "il", "M", "etc", "J", "XIV", "e", "h", "km", "1", "21", "000", "07", "www", "fr"),
    *("Le", "ONU", "SNCF", "av", "femmes", "mai", "\r\n"),
]
TEXTS = st.one_of(
    st.text(max_size=30), st.lists(st.sampled_from(FRAGMENTS), max_size=25).map("".join)
)


@pytest.mark.parametrize(
    "tokens",
    [
        "l'|eau",
        "jusqu’|ici",
        "aujourd'hui",
        "quelqu'un",
        "quelqu'|autre",
        "c'est-à-dire",
        "N'Djamena",
        "hors-d'œuvre",
        "qu'|est|-ce",
        "viendra|-t-elle",
        "prête|-le|-lui",
        "va|-t'|en",
        "AVEZ|-VOUS",
        "un |rendez-vous",
        "vous |rendez|-vous |compte",
        "Aix-les-Bains",
        "Lyon-Le |Havre",
        "arc-en-ciel",
        "celle-ci",
        "ce |matin|-là",
        "dit|-\nil",
        "peut-\nêtre",
        "3 400 000 |grains",
        "3\u202f400,25|€",
        "en |1990 |200 |cas",
        "0 |805 |123 |456",
        "12\t|345",
        "-4,5 |°C",
        "18h45",
        "1|m|75",
        "20|ans",
        "80|km/h",
        "1939-1945",
        "COVID-19",
        "n°|7",
        "J.-S. |Bach",
        "l'|O.N.U. |siège",
        "du |sel|, |etc|.",
        "(|https://a.example/b?c=1|)|.",
        "Anne.Roy+tri@poste.example|,",
        "ami·e·s",
        "ami(e)s",
        "👨\u200d👩\u200d👧 мир |日本",
        "quoi |?!",
    ],
)
def test_tokens(reader, tokens):
    assert reader.tokens(tokens.replace("|", "")) == [each.strip() for each in tokens.split("|")]


@settings(max_examples=800)
@given(TEXTS)
def test_every_character_but_white_space_lies_in_exactly_one_token(reader, text):
    holders = [0] * len(text)
    for sentence in reader.analyse(text, "spoken", "pronounceable"):
        assert text[sentence.start :].startswith(sentence.text)
        for start, end in sentence.spans:
            assert sentence.text[start:end] == sentence.text[start:end].strip() != ""
            for at in range(start, end):
                holders[sentence.start + at] += 1
    assert all(count == 1 for count, each in zip(holders, text, strict=True) if not each.isspace())


@settings(max_examples=60)
@given(TEXTS)
def test_both_runtimes_read_alike(reader, reference_reader, text):
    names = ("key", "shape", "modality", "spoken", "pronounceable", "delivery")
    assert reader.analyse(text, *names) == reference_reader.analyse(text, *names)


PLAIN = "À la fin, l'État offre 1 200 œufs à nos élus d'Île-de-France, déjà fiers. Peut-être ?"


@pytest.mark.parametrize(
    "variant",
    [
        PLAIN.replace("'", "’"),
        PLAIN.replace("'", "ʼ"),
        PLAIN.replace(" ", "\xa0"),
        PLAIN.replace(" ", "\u202f"),
        PLAIN.replace("s ", "s\r\n").replace("1 ", "1\n"),
        PLAIN.replace(" ", "\u200b "),
        PLAIN.replace(" ", " \u2060"),
        PLAIN.replace("-", "\u2011"),
        PLAIN.replace("œ", "oe"),
        PLAIN.replace("fi", "ﬁ").replace("ff", "ﬀ"),
        PLAIN.replace("offre", "of\xadfre"),
        PLAIN.replace("É", "E").replace("Î", "I"),
        PLAIN.replace("élus", "élu·e·s").replace("fiers", "fier.e.s"),
        unicodedata.normalize("NFD", PLAIN),
    ],
)
def test_variant_spellings_give_the_same_analysis(reader, variant):
    for name in ("key", "shape", "upos", "spoken", "sentence"):
        assert reader.column(variant, name) == reader.column(PLAIN, name)


@pytest.mark.parametrize(
    ("written", "key"),
    [
        ("Ecole", "école"),
        ("DEJA", "déjà"),
        ("ELÈVE", "élève"),
        ("FRANCAIS", "français"),
        ("Saint-Etienne", "saint-étienne"),
        ("MARCHE", "marche"),
        ("Elle", "elle"),
        ("ETA", "eta"),
        ("Cœur", "coeur"),
        ("tou·te·s", "tous"),
        ("lecteur.rice.s", "lecteurs"),
        ("heureux·se·s", "heureux"),
        ("nouveau·elle·s", "nouveaux"),
        ("invité(e)", "invité"),
        ("2ᵉ", "2e"),
    ],
)
def test_keys(reader, written, key):
    assert reader.column(written, "key") == [key]


SHAPE_EXAMPLES = {
    "lower": "chat", "capitalised": "Jean-Luc", "capitals": "OTAN", "letter": "B",
    "initials": "J.-S.", "mixed": "eBay", "roman": "XVI", "integer": "12.500", "year": "1789",
    "decimal": "-2,5", "ordinal": "XXe", "fraction": "2/3", "range": "5-8", "date": "4/8/1789",
    "time": "9h05", "code": "A320", "url": "www.a.org", "unit": "km/h", "symbol": "+",
    "emoji": ":)", "foreign": "日本", "full-stop": ".", "question": "?!", "exclamation": "!",
    "ellipsis": "...", "comma": ",", "semicolon": ";", "colon": ":", "dash": "—",
    "open-bracket": "[", "close-bracket": ")", "open-quote": "«", "close-quote": "”", "quote": '"',
}  # fmt: skip


@pytest.mark.parametrize("shape", SHAPES)
def test_shapes(reader, shape):
    assert reader.column(f"voici {SHAPE_EXAMPLES[shape]} ici", "shape") == ["lower", shape, "lower"]
