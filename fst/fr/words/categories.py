"""The word classes that the chunker reads (LIMSI Table 1 and section 4.1).

Every French tagger gives each token one of these in the field `category`. They are the paper's
fifteen classes, split where later stages need to tell more apart.
"""

NOUN = "noun"  # also proper names, symbols, `uns`, and possessive pronouns (`le mien`)
ADJECTIVE = "adjective"
DETERMINER = "determiner"  # also predeterminers (`tous les`); never `du`, `des`, `au`, `aux`
NUMERAL = "numeral"

VERB = "verb"  # a conjugated main verb
AUXILIARY = "auxiliary"  # a conjugated `être` or `avoir` used as an auxiliary or a copula
INFINITIVE = "infinitive"
PARTICIPLE = "participle"  # past or present
NEGATION = "negation"  # ne, pas, point, jamais, guère

SUBJECT_PRONOUN = "subject-pronoun"  # je, il, on, ce; also inverted (`-t-il`)
OBJECT_PRONOUN = "object-pronoun"  # me, se, le, lui, leur, en, y
STRESSED_PRONOUN = "stressed-pronoun"  # moi, eux, lui-même; `elle` after a preposition
PRONOUN = "pronoun"  # indefinite or demonstrative: personne, chacun, cela, celui

ADVERB = "adverb"
INTERJECTION = "interjection"

PREPOSITION = "preposition"  # also `du`, `des`, `au`, `aux`, whatever their UPOS
COORDINATOR = "coordinator"
SUBORDINATOR = "subordinator"
RELATIVE = "relative"  # relative and interrogative pronouns

WEAK_PUNCTUATION = "weak-punctuation"  # , ; : and dashes
STRONG_PUNCTUATION = "strong-punctuation"  # . ! ? …
OPENING_BRACKET = "opening-bracket"
CLOSING_BRACKET = "closing-bracket"
OPENING_QUOTE = "opening-quote"
CLOSING_QUOTE = "closing-quote"

PERSONAL_PRONOUNS = (SUBJECT_PRONOUN, OBJECT_PRONOUN, STRESSED_PRONOUN)
PUNCTUATION = (
    WEAK_PUNCTUATION,
    STRONG_PUNCTUATION,
    OPENING_BRACKET,
    CLOSING_BRACKET,
    OPENING_QUOTE,
    CLOSING_QUOTE,
)

CATEGORIES = (
    NOUN,
    ADJECTIVE,
    DETERMINER,
    NUMERAL,
    VERB,
    AUXILIARY,
    INFINITIVE,
    PARTICIPLE,
    NEGATION,
    *PERSONAL_PRONOUNS,
    PRONOUN,
    ADVERB,
    INTERJECTION,
    PREPOSITION,
    COORDINATOR,
    SUBORDINATOR,
    RELATIVE,
    *PUNCTUATION,
)
