"""The factors that weigh a homograph's readings.

A label is null for the usual reading, and otherwise names a word and its reading: `record:verb`.
Most weights stand twice: shared by all readings of one name, and for each word's own departure.
"""

from collections.abc import Collection, Iterator

from fst.en.phones.homographs.forms import homographs
from fst.en.phones.homographs.tenses import governors
from fst.en.tags.tags import upos_of
from fst.en.words.inflection import with_s
from fst.fields import Fields
from fst.learned import Cue, Model, Projection, Template, learned_stage, read_weights, same
from fst.lookups import lookup
from fst.nearness import nearest
from fst.stages import scan, table
from fst.tiers import EDGE, NULL, Tier
from fst.word_sets import set_of_words

WEIGHTS = "en/phones/homographs/weights.tsv"
FORM = "form"
WORD_OFFSETS = (-2, -1, +1, +2)
TOPIC_REACH = 15  # In tokens.
# What may stand between an auxiliary or a preposition and the word that it governs.
TRANSPARENT = ("ADV", "PART.not")
CONJUNCTS = ("VERB", "NOUN", "ADJ")
TENSES = {"VERB.past": "past", "VERB.s": "present", "VERB.present": "present"}


def homograph_readings(fields: Fields) -> Tier:
    """The reading of each homograph, and null for other words."""
    weights = read_weights(WEIGHTS)
    neighbours = {word for name in weights if name.startswith("word") for word in weights[name]}
    chosen = learned_stage(homograph_model(fields, neighbours - {EDGE}), weights)
    return table("homograph", [chosen], lambda label: _reading(label) or NULL)


def label_of(form: str, reading: str) -> str:
    return NULL if reading == NULL else f"{homographs()[form].word}:{reading}"


def homograph_model(fields: Fields, neighbours: Collection[str]) -> Model:
    """`neighbours` are the words that have weights of their own."""
    key, tag = fields["key"], fields["tag"]
    forms = {form: form for form, each in homographs().items() if len(each.sounds) > 1}
    labels = dict.fromkeys(label for form in forms for label in _candidates(form))
    form = lookup("homograph.form", key, forms, NULL)
    word = lookup("homograph.word", key, {each: each for each in neighbours}, NULL)
    bias = Template("reading", lambda _: "any", _reading)
    cues = [
        Cue(
            FORM, form, [bias, Template(FORM, _unless_null, _unless_null, penalty=0.3)], _candidates
        ),
        Cue("tag", tag, [*_templates("tag"), *_templates("upos", upos_of, penalty=0.5)]),
        *(
            Cue(f"word{at:+}", word.at(at), _templates(f"word{at:+}", _unless_null))
            for at in WORD_OFFSETS
        ),
        *_tag_cues(tag, key),
        _case_cue(fields["shape"]),
        *_topic_cues(key, form),
    ]
    return Model("homograph.choice", list(labels), cues)


def _candidates(form: str) -> list[str]:
    return [NULL] if form == NULL else [label_of(form, each) for each in homographs()[form].sounds]


def _reading(label: str) -> str | None:
    return label.partition(":")[2] or None


def _unless_null(label: str) -> str | None:
    return None if label == NULL else label


def _templates(name: str, context: Projection = same, penalty: float = 1) -> list[Template]:
    return [
        Template(name, context, _reading),
        Template(f"{name} by word", context, _unless_null, penalty=penalty),
    ]


def _part(place: int) -> Projection:
    return lambda label: label.split()[place]


def _tag_cues(tag: Tier, key: Tier) -> Iterator[Cue]:
    def governor(last: str, own: str, word: str) -> tuple[str, str]:
        if own == "CCONJ":  # What follows is often like what came before.
            return f"CCONJ/{upos_of(last) if upos_of(last) in CONJUNCTS else NULL}", last
        return (last if own in TRANSPARENT else own if word in (NULL, "read", "'s") else word), last

    def tense(last: str, own: str) -> tuple[str, str]:
        return TENSES.get(own, last), last

    before = scan("homograph.governor", [tag, governors(key)], governor, EDGE)
    around = table("homograph.around", [before, tag.at(+1)], "{} {}".format)
    views = [*_templates("tag before", _part(0)), *_templates("tag after", _part(1))]
    yield Cue("around", around, [*views, Template("tags around", same, _reading)])
    yield Cue("tag+2", tag.at(+2), [Template("tag+2", same, _reading)])
    past = Template("tense", same, lambda label: label if _reading(label) == "past" else None)
    yield Cue("tense", scan("homograph.tense", [tag], tense, "none"), [past])


def _case_cue(shape: Tier) -> Cue:
    """A capital says little at the start of a sentence, and less beside another."""

    def case(before: str, own: str, after: str) -> str:
        if own != "capitalised":
            return f"{'capitals' if own == 'capitals' else 'small'} alone"
        place = "first" if before in (EDGE, "quote", "open-quote", "colon") else "capitalised"
        return f"{place} {'joined' if 'capitalised' in (before, after) else 'alone'}"

    tier = table("homograph.case", [shape.at(-1), shape, shape.at(+1)], case)
    return Cue("case", tier, [*_templates("case", _part(0), penalty=0.3), *_templates("cases")])


def _topic_cues(key: Tier, form: Tier) -> Iterator[Cue]:
    """Whether the nearest telling word on each side speaks for the usual reading or another."""
    listed = set_of_words("en/phones/homographs/topics.tsv")
    plurals = {with_s(word): topic for word, topic in listed.items()}
    topic = lookup("homograph.topic", key, plurals | listed, NULL)

    def verdict(homograph: str, topic: str) -> str:
        readings = dict(each.split(":") for each in topic.split() if each != NULL)
        reading = readings.get(homographs()[homograph].word) if homograph != NULL else None
        return NULL if reading is None else "usual" if reading == NULL else "other"

    for side, backward in (("before", False), ("after", True)):
        near = nearest(f"homograph.near-{side}", topic, TOPIC_REACH, backward=backward)
        templates = [
            Template(
                f"topic {side}",
                _unless_null,
                lambda label: _reading(label) and "other",
                penalty=0.2,
            ),
            Template(f"topic {side} by word", _unless_null, _unless_null),
        ]
        yield Cue(
            f"topic-{side}", table(f"homograph.topic-{side}", [form, near], verdict), templates
        )
