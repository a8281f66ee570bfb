"""Chooses each word's reading: its category, or the other pronunciation of a homograph.

The tagger reads most words. It has seen too few of a homograph's rarer reading, so a model with a
wider view decides those, and rules decide what is a matter of grammar.
"""

from fst.fields import Fields
from fst.fr.phones.alphabet import NAME, READINGS, SECOND, VERB, WORD
from fst.fr.phones.homographs.cues import Cues
from fst.fr.phones.homographs.forms import only_reading, parse_form
from fst.fr.phones.homographs.model import WEIGHTS, context_of, homograph_model, weighed_words
from fst.fr.phones.homographs.quantifiers import plus_and_tous
from fst.learned import learned_stage, read_weights
from fst.rules import Rule, Unless, rules
from fst.stages import table
from fst.tiers import NULL, Tier


def readings(fields: Fields) -> tuple[Tier, Tier]:
    """Each token's reading, and whether its spelling has more than one."""
    context, weights = context_of(fields), read_weights(WEIGHTS)
    chosen = learned_stage(homograph_model(context, sorted(weighed_words(weights))), weights)
    listed = table("homograph.listing", [context.form, only_reading(context.key)], _listing)
    weighed = table("homograph.weighed", [chosen, fields["upos"], listed], _reading, READINGS)
    cues = Cues(context)
    entries = [*plus_and_tous(cues), *_other_words(cues)]
    homograph = table("homograph", [context.form], lambda form: NULL if form == NULL else "yes")
    return rules("phones.reading", entries, weighed, READINGS), homograph


def _listing(form: str, only: str) -> str:
    """What the word lists allow: one reading, a homograph's two, or any."""
    return only if form == NULL else f"{WORD} {parse_form(form).other}"


def _reading(chosen: str, upos: str, listing: str) -> str:
    if listing == NULL:
        return {"VERB": VERB, "AUX": VERB, "PROPN": NAME}.get(upos, WORD)
    return listing.split()[0 if chosen == NULL else -1]


def _other_words(cues: Cues) -> list[Rule]:
    """Inverted pronouns, and words in -ent and -tions of which the lists lack a reading."""
    word, tagged = cues.word, cues.tagged
    return [
        Rule("inverted-ce", word("inverted-schwa"), SECOND, example="Est<-ce/s> loin ?"),
        Rule(
            "new-verb-in-ent",
            word("-ent"),
            VERB,
            after=word("ils") + cues.clitics,
            unless=Unless(after=tagged("ADP") + word("ils")),
            example="Ils <torrent/tɔʁ> fort.",
        ),
        Rule(
            "new-verb-in-tions",
            word("-tions"),
            VERB,
            after=word("nous") + cues.clitics,
            example="Nous <lotions/lotjɔ̃> le terrain.",
        ),
        Rule(
            "new-noun",
            word("-tions"),
            WORD,
            after=word("du", "plural-determiner") - word("article"),
            example="On craint des <incitions/ɛ̃sisjɔ̃>.",
        ),
    ]
