"""How the clitic group that starts on a word attaches, which stands in for FipsVox's tree."""

from fst.fr.prosody.weight import CONTENT
from fst.fr.words import categories as c
from fst.rules import Rule, Unless, rules
from fst.tiers import NULL, Tier


def junction(category: Tier, sequence: Tier, word: Tier) -> Tier:
    finite = category(c.VERB, c.AUXILIARY)
    preverb = category(c.NEGATION, c.OBJECT_PRONOUN)
    verb_group = preverb.star + finite
    plain = ~(finite | category(*c.PUNCTUATION, c.RELATIVE, c.SUBORDINATOR))
    head = category(*CONTENT, c.NUMERAL, c.PRONOUN, c.STRESSED_PRONOUN) | word("enclitic")
    nominal = sequence("N") | category(c.NOUN)  # the function-word grammar has no sequences
    inner_subject = category(c.RELATIVE) + plain.star + (head - finite)
    entries = [
        Rule(
            "hyphenated-clitic",
            word("inverted", "enclitic"),
            "enclitic",
            example="Viens<-tu/enclitic> demain ?",
        ),
        Rule(
            "negation-after-verb",
            category(c.NEGATION),
            "enclitic",
            after=finite + word("inverted").optional,
            unless=Unless(before=verb_group),
            example="Il ne boit <pas/enclitic> de lait.",
        ),
        Rule(
            "subordinate-or-new-subject",
            category(c.SUBORDINATOR, c.SUBJECT_PRONOUN),
            "clause",
            example="Nous partirons <quand/clause> il fera jour.",
        ),
        Rule(
            "compound-subordinator",
            category(c.PREPOSITION, c.COORDINATOR),
            "clause",
            before=category(c.SUBORDINATOR),
            example="Il reste <pour/clause> que tu dormes.",
        ),
        Rule(
            "coordinated-clause",
            category(c.COORDINATOR),
            "clause",
            after=finite + plain.star,
            before=(nominal | category(c.SUBJECT_PRONOUN, c.ADVERB)).star + verb_group,
            example="Le vent souffle <et/clause> la pluie tombe.",
        ),
        Rule(
            "relative-pronoun",
            category(c.RELATIVE),
            "relative",
            example="Je connais le chemin <qui/relative> mène au lac.",
        ),
        Rule(
            "preposition-of-relative",
            category(c.PREPOSITION, c.COORDINATOR),
            "relative",
            before=category(c.RELATIVE),
            example="Voici la table <sur/relative> laquelle il écrit.",
        ),
        Rule(
            "verb-of-relative",
            finite | preverb,
            "inner-predicate",
            after=inner_subject,
            example="Je lis le livre dont ma mère <parlait/inner-predicate>.",
        ),
        Rule(
            "verb-after-subject",
            finite | preverb,
            "predicate",
            after=head,
            unless=Unless(before=preverb.star + category(c.INFINITIVE), after=finite),
            example="Le facteur <apporte/predicate> un colis.",
        ),
        Rule(
            "noun-complement",
            word("noun-linker") & category(c.PREPOSITION),
            "modifier",
            after=nominal,
            example="Il ouvre la porte <du/modifier> jardin.",
        ),
        Rule(
            "other-complement",
            category(c.PREPOSITION, c.DETERMINER, c.COORDINATOR, c.INFINITIVE) | preverb,
            "complement",
            example="Il pose le sac <sur/complement> la table.",
        ),
        Rule(
            "bare-object",
            nominal,
            "complement",
            after=sequence("V") | finite,
            example="Elle appelle <Pierre/complement>.",
        ),
    ]
    return rules("junction", entries, NULL)
