import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import troncon
from fst.fields import LIAISON_STYLES
from fst.fr.phones.alphabet import PHONES, VOWELS
from fst.fr.phrasing.sites import BOUNDARIES_OF_SITE
from fst.tables import read_table
from fst.training.fr.liaison.fitting import Site, is_casual, sites_of, tally
from troncon.engines.streams import analyses


@pytest.mark.parametrize("style", LIAISON_STYLES)
@pytest.mark.parametrize(
    ("text", "phones"),
    [
        ("mes amis", "mez ami"),
        ("mes « amis »", "mez ami"),
        ('six "héros"', "si eʁo"),
        ("nous autres", "nuz otʁ"),
        ("Ils en ont.", "ilz ɑ̃n ɔ̃"),
        ("Prend-elle ?", "pʁɑ̃t ɛl"),
        ("Va-t-on ?", "va tɔ̃"),
        ("Vas-y.", "vaz i"),
        ("un bon élève", "œ̃ bɔn elɛv"),
        ("mon élève", "mɔ̃n elɛv"),
        ("en plein hiver", "ɑ̃ plɛn ivɛʁ"),
        ("au dernier étage", "o dɛʁnjɛʁ etaʒ"),
        ("ses autres idées", "sez otʁəz ide"),
        ("aux yeux", "oz jø"),
        ("six oiseaux", "siz wazo"),
        ("six hérons", "si eʁɔ̃"),
        ("dix pommes", "di pɔm"),
        ("neuf heures", "nœv œʁ"),
        ("neuf élèves", "nœf elɛv"),
        ("En 2006 Paul dort.", "ɑ̃ dø mil sis pɔl dɔʁ"),
        ("sept pommes", "sɛt pɔm"),
        ("une hache", "ynə aʃ"),
        ("les héros", "le eʁo"),
        ("les héroïnes", "lez eʁɔin"),
        ("les haricots", "le aʁiko"),
        ("les yaourts", "le jauʁt"),
        ("un oui", "œ̃ wi"),
        ("ses 11 chats", "se ɔ̃z ʃa"),
        ("lui et elle", "lɥi e ɛl"),
        ("un soldat anglais", "œ̃ sɔlda ɑ̃ɡlɛ"),
        ("Les chats attendent.", "le ʃa atɑ̃d"),
        ("Vont-ils arriver ?", "vɔ̃t il aʁive"),
        ("Dans, avec.", "dɑ̃ avɛk"),
        ("deux e-mails", "døz imɛl"),
        ("Dort-il ?", "dɔʁt il"),
        ("Il dort encore.", "il dɔʁ ɑ̃kɔʁ"),
        ("Tu chantes encore.", "ty ʃɑ̃t ɑ̃kɔʁ"),
        ("Je pars à midi.", "ʒə paʁ a midi"),
        ("Tu as un chat.", "ty a œ̃ ʃa"),
        ("Il va chanter un air.", "il va ʃɑ̃te œ̃n ɛʁ"),
        ("Quand il chantait il riait.", "kɑ̃t il ʃɑ̃tɛ il ʁijɛ"),
        ("Il chantait, assis.", "il ʃɑ̃tɛ asi"),
        ("un prix infini", "œ̃ pʁi ɛ̃fini"),
        ("enfin arrivé", "ɑ̃fɛ̃ aʁive"),
        ("de temps à autre", "də tɑ̃z a otʁ"),
        # Half of a fixed expression
        ("un mot à Paul", "œ̃ mo a pɔl"),
        ("mot à mot", "mot a mo"),
        ("sale temps en mer", "sal tɑ̃ ɑ̃ mɛʁ"),
        ("un pas à gauche", "œ̃ pa a ɡoʃ"),
    ],
)
def test_what_every_style_says(phonemizer, style, text, phones):
    assert phonemizer.said(text, f"ipa.{style}") == phones


def test_an_ordinal_keeps_the_links_of_its_cardinal(phonemizer):
    for number in range(17, 100):
        cardinal, ordinal = (phonemizer.said(f"{number}{end}", "ipa.standard") for end in ("", "e"))
        assert ordinal.startswith(cardinal.removesuffix("\u0303")[:-1])


@pytest.mark.parametrize(
    ("text", "casual", "standard", "formal"),
    [
        ("Il est plus utile.", "il ɛ ply ytil", "il ɛ plyz ytil", "il ɛ plyz ytil"),
        ("Il avait appris.", "il avɛ apʁi", "il avɛt apʁi", "il avɛt apʁi"),
        ("C'est un ami.", "s ɛ œ̃n ami", "s ɛt œ̃n ami", "s ɛt œ̃n ami"),
        ("Il n'a pas un sou.", "il n a pa œ̃ su", "il n a paz œ̃ su", "il n a paz œ̃ su"),
        ("Il doit y aller.", "il dwa i ale", "il dwat i ale", "il dwat i ale"),
        ("Il cherchait un abri.", "il ʃɛʁʃɛ œ̃n abʁi", "il ʃɛʁʃɛ œ̃n abʁi", "il ʃɛʁʃɛt œ̃n abʁi"),
        ("toujours utile", "tuʒuʁ ytil", "tuʒuʁ ytil", "tuʒuʁz ytil"),
        ("des bois immenses", "de bwa imɑ̃s", "de bwa imɑ̃s", "de bwaz imɑ̃s"),
        ("Tu ne le sais pas.", "ty n lə sɛ pa", "ty nə lə sɛ pa", "ty nə lə sɛ pa"),
        ("notre chat", "nɔtʁ ʃa", "nɔtʁə ʃa", "nɔtʁə ʃa"),
    ],
)
def test_where_styles_differ(phonemizer, text, casual, standard, formal):
    said = [phonemizer.said(text, f"ipa.{style}") for style in LIAISON_STYLES]
    assert said == [casual, standard, formal]


def test_each_fixed_expression_links(phonemizer):
    columns = ["first", "second", "third", "example"]
    for row in read_table("fr/phones/linked_expressions.tsv", columns):
        text = row["example"].replace("<", "").replace(">", "")
        assert "fixed-expression" in phonemizer.said(text, "liaison.site"), text
        assert phonemizer.said(text, "liaison.casual"), text


def test_no_pause_can_cut_a_fixed_expression(phonemizer):
    columns = ["first", "second", "third", "example"]
    for row in read_table("fr/phones/linked_expressions.tsv", columns):
        text = row["example"].replace("<", "").replace(">", "")
        (line,) = analyses(phonemizer.engine, text, ["phrasing.site"], lines=True)
        token = [start for start, _ in line.spans].index(row["example"].index("<"))
        assert "FI" not in BOUNDARIES_OF_SITE[line.columns[0][token]], text


@pytest.mark.parametrize(("boundary", "liaison"), [("fm", "t"), ("FI", None), ("FM", None)])
def test_only_a_pause_blocks_a_liaison(phonemizer, boundary, liaison):
    spans, given = [(0, 2), (3, 12), (13, 15), (16, 20)], {"boundary": [None, boundary, None, "FT"]}
    (made,) = phonemizer.engine.columns("Il cherchait un abri", spans, ["liaison.formal"], given)
    assert made[1] == liaison


@pytest.mark.parametrize("engine", ["native", "pynini"])
def test_the_text_format_parts_no_linked_words(engine):
    annotator, text = (
        troncon.Annotator("fr", engine=engine),
        "Elle contemplait un magnifique paysage.",
    )
    assert "kɔ̃tɑ̃plɛ | œ̃" in annotator.render(text, alphabet="ipa")
    assert "kɔ̃tɑ̃plɛt œ̃" in annotator.render(text, alphabet="ipa", liaison="formal")


@pytest.mark.parametrize(
    ("text", "syllables"),
    [
        ("les amis", ".le.z a.mi"),
        ("l'ami", ".l a.mi"),
        ("un autre arbre", ".œ̃.n o.tʁ aʁbʁ"),
        ("une strophe, un astre", ".yn .stʁɔf .œ̃.n astʁ"),
        ("pour, avec", ".puʁ .a.vɛk"),
        ("par hasard", ".paʁ .a.zaʁ"),
        ("athlète, aérien", ".at.lɛt .a.e.ʁjɛ̃"),
        ("21", ".vɛ̃.t e .œ̃"),
    ],
)
def test_syllables_cross_word_edges(phonemizer, text, syllables):
    assert phonemizer.said(text, "syllables.standard") == syllables


@settings(max_examples=100)
@given(st.lists(st.sampled_from(PHONES), min_size=1, max_size=8))
def test_a_word_has_one_syllable_for_each_vowel(phonemizer, phones):
    syllables = phonemizer.word("syllables.standard", {"phones": "".join(phones)})
    assert syllables.replace(".", "") == "".join(phones)
    assert syllables.count(".") == sum(phone in VOWELS for phone in phones)
    assert phonemizer.word("sampa.standard", {"phones": "".join(phones)}).isascii()


@settings(max_examples=100)
@given(st.text(st.characters(codec="utf-8", exclude_characters="."), max_size=8))
def test_a_users_phones_are_kept_whatever_they_are(phonemizer, phones):
    assert phonemizer.word("ipa.formal", {"phones": phones}) == phones
    assert phonemizer.word("syllables.formal", {"phones": phones}).replace(".", "") == phones


def test_a_syllable_crosses_a_quotation_mark(phonemizer):
    assert phonemizer.said("mes « amis »", "syllables.standard") == ".me.z a.mi"


def test_sampa(phonemizer):
    assert phonemizer.said("un grand agneau chez lui", "sampa.standard") == "9~ gRa~t aJo Se lHi"


@pytest.mark.parametrize(
    ("typed", "phones"),
    [("gra\u0303d", "ɡʁɑ̃d"), ("pɑt", "pat"), ("θe", "?e"), ("i\u0303", "i?")],
)
def test_typed_phones(phonemizer, typed, phones):
    assert phonemizer.word("typed_phones", {}, text=typed) == phones


def test_the_two_runtimes_agree(phonemizer, reference_phonemizer):
    text = "Les 26 autres élèves de Blackwood n'ont-ils plus un bon ami ?"
    for field in ("syllables.casual", "sampa.formal"):
        assert phonemizer.said(text, field) == reference_phonemizer.said(text, field)


def test_marked_sites_are_found_after_accented_letters(phonemizer):
    assert sites_of(phonemizer.engine, ["à côté, mes{z} amis et{} eux"]) == [
        [Site("determiner", "z", "z"), Site("_", "", "")]
    ]


@pytest.mark.parametrize(
    ("kind", "planned", "spontaneous", "made"),
    [
        ("sont", "ttt", "tt-", True),
        ("sont", "t--", "ttt", False),
        ("sont", "t", "", False),
        ("determiner", "---", "", True),
    ],
)
def test_casual_follows_the_talks_where_a_liaison_is_optional(kind, planned, spontaneous, made):
    counts = [
        tally(Site(kind, "t", said.strip("-")) for said in talk) for talk in (planned, spontaneous)
    ]
    assert is_casual(kind, *counts) == made
