"""The nearest word of a telling topic on each side of a token, within a bounded reach."""

from fst.cache import cached
from fst.fr.phones.homographs.forms import families, parse_form
from fst.fr.words.open_classes import open_readings
from fst.lookups import lookup
from fst.nearness import nearest
from fst.stages import table
from fst.tiers import NULL, Tier
from fst.word_sets import read_sets

# The greatest distance, in tokens, of each degree of nearness.
NEARNESS = {"next": 2, "near": 5, "far": 12}
REACH = max(NEARNESS.values())


def evidence_tier(key: Tier, form: Tier) -> Tier:
    """The topics before and after a homograph, if they bear on it: `kin word far, _`."""
    topic = lookup("homograph.topic", key, _topic_of_forms(), NULL)
    before = nearest("homograph.topic-before", topic, REACH, _with_nearness)
    after = nearest("homograph.topic-after", topic, REACH, _with_nearness, backward=True)
    family = table("homograph.topical", [form], _topical_family)
    return table("homograph.evidence", [before, after, family], _evidence)


def _topical_family(form: str) -> str:
    name = parse_form(form).family
    family = families().get(name)
    return name if family and (family.word_topics or family.other_topics) else NULL


def _evidence(before: str, after: str, name: str) -> str:
    def side(label: str) -> str:
        topic, _, nearness = label.partition(" ")
        if topic in families()[name].word_topics:
            return f"{topic} word {nearness}"
        return f"{topic} other {nearness}" if topic in families()[name].other_topics else NULL

    return f"{NULL}, {NULL}" if name == NULL else f"{side(before)}, {side(after)}"


@cached
def _topic_of_forms() -> dict[str, str]:
    sets = read_sets("fr/phones/homographs/topics.tsv")
    listed = {lemma: topic for topic in reversed(sets) for lemma in sets[topic]}
    commonest = {
        form: max(readings, key=lambda each: each.frequency).lemma
        for form, readings in open_readings().items()
    }
    return {form: listed[lemma] for form, lemma in commonest.items() if lemma in listed} | listed


def _with_nearness(topic: str, distance: int) -> str:
    return next(f"{topic} {name}" for name, most in NEARNESS.items() if distance <= most)
