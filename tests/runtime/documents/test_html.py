import pytest

import troncon

CASES = {
    "<h1>Titre</h1><p>Un <em>mo</em>t\n   ici<br>Là": "Titre / Un mot ici / Là",
    "<title>Non</title><style>p{}</style><script>a<b;'</p>'</script>Oui": "Oui",
    "<ul><li>pain<li>lait</ul><table><tr><td>12<td>500<tr><td>a": "pain / lait / 12 / 500 / a",
    "<P CLASS=a title='a > b'>Un<!-- <p>non --> mot</P >": "Un mot",
    "a < b et 3 <4 &amp c &bidule; &eacutet&#233; &#x153;": "a < b et 3 <4 & c &bidule; été œ",
    "<b>Un <i>mot</b> ici</i></span></div> là": "Un mot ici là",
    "Oui <a href='jamais fermé>non": "Oui",
    "Oui <!-- jamais fermé": "Oui",
    "<p hidden>Non<p>Oui <span style='display: none'>n<span>o</span>n</span>": "Oui",
    "<ul><li hidden>Non<li>Oui</ul><template><p>Non</template><noscript>Non</noscript>": "Oui",
    "<style>.a{display:none} h1 .b{display:block} @media print{p{display:none}}</style>"
    "<h1>01<i class=b>Titre</i></h1>"
    "<p>Ou<i class=b>i</i><i class='c a'>non</i>": "01 / Titre / Oui",
    "Le 1<sup>er</sup>, n<sup>o</sup> 2, 5 m<sup>2</sup>, 10<sup>-3</sup>, H<sub>2</sub>O": (
        "Le 1er, n° 2, 5 m², 10⁻³, H2O"
    ),
    "En 1850<sup>3</sup> le pont<sup><a href='#n'>[4]</a></sup> du <a href='#c'>2</a> mai": (
        "En 1850 le pont du 2 mai"
    ),
    "Voir <a href='#note'>la note</a> <a href='#b'>(ici)</a><a href='#c'>[1, 2]</a>": (
        "Voir la note (ici)"
    ),
    "<button>Oui</button><button>Non</button><svg><title>a</title><path/></svg>": "Oui Non",
    "<ruby>mot<rt>mo</ruby> ici": "mot ici",
    "<?xml version='1.0'?><!DOCTYPE a [<!ENTITY b 'c'>]><script/><p><![CDATA[a<b]]>": "a<b",
    "<font>" * 3000 + "Oui": "Oui",
}


@pytest.mark.parametrize("source", CASES, ids=lambda source: source[:30])
def test_the_visible_text_is_said_however_it_arrives(read, source):
    assert read(source, "html") == CASES[source]
    assert read(iter(source), "html") == CASES[source]


def test_a_word_across_tags_is_one_token(french):
    (sentence,) = french.phonemize("<p>L'<b>eau</b> du 1<sup>er</sup>.</p>", input_format="html")
    token = sentence.tokens[3]
    assert (token.text, token.plain, token.spoken) == ("1<sup>er", "1er", "premier")
    assert str(sentence) == str(french.phonemize("L'eau du 1er.")[0])


@pytest.mark.parametrize(
    ("declaration", "encoding"),
    [
        ("<meta charset=iso-8859-15>", "iso-8859-15"),
        ('<meta http-equiv="Content-Type" content="text/html; charset=ISO-8859-1">', "cp1252"),
        ("<!-- <meta charset=koi8-r> --><meta charset=macintosh>", "mac-roman"),
        ("<meta charset=utf-16>", "utf-8"),
        ("<meta charset=nonsense>", "utf-8"),
        ("<meta charset=iso-8859-1>", "utf-8-sig"),
    ],
)
def test_the_declared_encoding_is_used(command, declaration, encoding):
    page = f"{declaration}<p>Un œuf à 2 €".encode(encoding)
    assert command("split", "a.html", files={"a.html": page}) == (0, "Un œuf à 2 €\n", "")


@pytest.mark.parametrize("text", ["L’été à 2 €", "Łódź"])
def test_a_page_saved_again_as_utf8_outlives_its_declaration(command, text):
    files = {"a.html": f"<meta charset=iso-8859-1>\n<p>{text}"}
    message = "a.html: line 2: not Windows-1252 as declared, read as UTF-8 (see --encoding)"
    assert command("split", "a.html", files=files) == (0, f"{text}\n", f"troncon: {message}\n")


def test_endless_nesting_is_refused(french):
    with pytest.raises(troncon.InputError, match="line 2: elements are nested more than 1,000"):
        french.annotate("\n" + "<div>" * 100_000, input_format="html")
