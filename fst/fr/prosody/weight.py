"""Content words (LIMSI 3.3) are `full`, or `light` where FipsVox leaves them unaccented."""

from fst.fr.words import categories as c
from fst.rules import Rule, Unless, rules
from fst.tiers import NULL, Tier

CONTENT = (c.NOUN, c.ADJECTIVE, c.VERB, c.INFINITIVE, c.PARTICIPLE, c.ADVERB, c.INTERJECTION)


def weight(category: Tier, upos: Tier, word: Tier) -> Tier:
    entries = [
        Rule(
            "auxiliary-infinitive-is-clitic",
            category(c.INFINITIVE) & upos("AUX"),
            NULL,
            before=category(c.ADVERB).star + category(c.PARTICIPLE),
            example="Il croit <avoir/_> perdu.",
        ),
        Rule(
            "auxiliary-participle-is-light",
            category(c.PARTICIPLE) & upos("AUX"),
            "light",
            before=category(c.ADVERB, c.PARTICIPLE, c.ADJECTIVE),
            example="Le mur a <été/light> repeint.",
        ),
        Rule(
            "prenominal-word-is-light",
            category(c.ADJECTIVE, c.NUMERAL),
            "light",
            before=category(c.ADJECTIVE, c.NUMERAL).star + category(c.NOUN),
            unless=Unless(after=category(c.NOUN)),
            example="Voici une <petite/light> maison.",
        ),
        Rule(
            "first-name-is-light",
            upos("PROPN"),
            "light",
            before=upos("PROPN"),
            example="Je lis <Marguerite/light> Duras.",
        ),
        Rule(
            "modal-is-light",
            word("modal") & category(c.VERB, c.INFINITIVE, c.PARTICIPLE),
            "light",
            before=category(c.NEGATION, c.OBJECT_PRONOUN).star + category(c.INFINITIVE),
            example="Elle <doit/light> partir.",
        ),
        Rule(
            "degree-adverb-is-light",
            word("degree") & category(c.ADVERB),
            "light",
            before=category(c.ADJECTIVE, c.ADVERB, c.PARTICIPLE),
            example="Le thé est <très/light> chaud.",
        ),
        Rule(
            "content-word-is-full",
            category(*CONTENT, c.NUMERAL) - word("inverted", "enclitic"),
            "full",
            example="Le <chat/full> dort.",
        ),
    ]
    return rules("weight", entries, NULL)
