"""Settles the mixed classes before the heuristics run (LIMSI section 2.1).

The paper names `ce`, `leur`, `en` and `s'`, and says that other tags than the most frequent are
tried against the neighbouring words. It prints no rules, so these are the project's.
"""

from fst.ambiguity import Forbid, Select
from fst.fr.papers.limsi.predicates import CONJUGATED, NOMINAL, VERB_FORMS, Words
from fst.fr.papers.limsi.tags import AUXILIARY
from fst.fr.words import categories
from fst.lookups import lookup
from fst.patterns import END, START
from fst.rules import Rule, Unless, rules
from fst.tiers import NULL, Tier
from fst.word_sets import set_of_words


def homographs(classes: Tier, key: Tier) -> Tier:
    """Each stage reads what the one before has settled."""
    word = lookup("limsi.cited", key, set_of_words("fr/papers/limsi/word_sets.tsv"), NULL)
    classes = rules("limsi.verbs", _verbs(Words(classes), word), classes)
    classes = rules("limsi.function_words", _function_words(Words(classes), word), classes)
    return rules("limsi.content_words", _content_words(Words(classes)), classes)


def _verbs(words: Words, word: Tier) -> list[Rule]:
    negation = word("ne")
    clitic = negation | words.may_be("object")
    # After a preposition, `elle` and `nous` are stressed pronouns.
    no_preposition = START | ~words.are("preposition")
    ambiguous_subject = no_preposition + (words.are("subject") - word("ce"))
    subject = words.must_be("subject") | word("tu") | negation | ambiguous_subject
    auxiliary = words.are("auxiliary") | words.having(AUXILIARY)
    aside = words.are("adverb", "negation", "inverted-subject", "pronoun")
    not_yet = ~words.are(*CONJUGATED)
    governs_infinitive = word("before-infinitive") | words.are(*CONJUGATED)
    plain_object = words.may_be("object") - words.det_p - words.en
    return [
        Select(
            "verb-before-inverted-pronoun",
            words.tags(*CONJUGATED),
            on=not_yet,
            before=words.are("inverted-subject", "inverted-object"),
            example="<entre/VERB>-t-il",
        ),
        Select(
            "verb-after-subject-pronoun",
            words.tags(*CONJUGATED),
            on=not_yet - words.may_be("object", "subject", "negation"),
            after=subject + clitic.star,
            example="on le <célèbre/VERB>",
        ),
        Select(
            "verb-after-object-pronoun",
            words.tags(*CONJUGATED, "infinitive", "gerund"),
            on=words.are(*NOMINAL, "prenominal"),
            after=words.must_be("object") | word("s'"),
            example="Paul se <livre/VERB>",
        ),
        Select(
            "bare-infinitive",
            words.tags("infinitive"),
            on=words.are(*NOMINAL),
            after=governs_infinitive + plain_object.star,
            example="il vient de <sourire/VERB>",
        ),
        Select(
            "participle-after-auxiliary",
            words.tags("participle"),
            on=~words.may_be("negation", "subject"),
            after=auxiliary + aside.star,
            example="elle a bien <conduit/participle>",
        ),
        Select(
            "avoir-without-participle",
            words.tags("verb"),
            on=words.are("auxiliary") - words.may_be(*NOMINAL),
            unless=Unless(before=aside.star + words.may_be("participle")),
            example="elle <a/VERB> un vélo",
        ),
    ]


def _function_words(words: Words, word: Tier) -> list[Rule]:
    conjugated = words.are("auxiliary") | words.must_be(*CONJUGATED)
    verb_group = conjugated | word("ne") | words.must_be("object") | word("s'")
    mark = words.are(*categories.PUNCTUATION)
    no_noun = END | (mark - words.are(categories.OPENING_QUOTE)) | verb_group
    determiner = words.are("determiner") - word("ce")
    verb = words.are(*VERB_FORMS) + words.are("inverted-subject", "adverb").star
    negated_verb = word("ne") + words.may_be("object").star + verb
    return [
        Select(
            "s-apostrophe-is-a-pronoun",
            "object",
            on=word("s'"),
            unless=Unless(before=word("il")),
            example="s'il <s'/PRON>endort",
        ),
        Select(
            "ce-before-a-relative",
            "pronoun",
            on=word("ce"),
            before=words.are("preposition").optional + words.may_be("relative"),
            example="<ce/PRON> dont je parle",
        ),
        Select(
            "ce-before-a-verb",
            "subject",
            on=word("ce"),
            before=verb_group,
            example="<ce/PRON> fut long",
        ),
        Select(
            "function-word-as-a-noun",
            "noun",
            on=~words.are("noun", "name", "prenominal", *VERB_FORMS),
            after=(determiner | word("ce")) + words.are("prenominal").star,
            example="une <personne/NOUN> attend",
        ),
        Select(
            "pronoun-after-an-article",
            "nominal-pronoun",
            on=~words.det_p,
            after=words.det_p,
            before=no_noun | words.are("preposition", "coordinator"),
            example="l'<une/PRON> de nous",
        ),
        Select(
            "leur-after-an-article",
            "nominal-pronoun",
            after=words.det_p,
            before=END | mark,
            example="ce chien est le <leur/nominal-pronoun>",
        ),
        Select(
            "predeterminer-before-a-pronoun",
            "pronoun",
            on=words.may_be("predeterminer"),
            before=words.must_be("pronoun") | (word("ce") + words.may_be("relative")),
            example="<tout/PRON> ce qui brille",
        ),
        Select(
            "predeterminer-before-a-determiner",
            "predeterminer",
            before=words.are("determiner", "numeral"),
            example="<tout/DET> le village",
        ),
        Select(
            "determiner-without-a-noun",
            "pronoun",
            on=~word("ce"),
            before=no_noun | words.are("preposition"),
            unless=Unless(after=determiner),
            example="<plusieurs/PRON> sont venus",
        ),
        Select(
            "que-after-its-antecedent",
            "relative",
            on=word("que"),
            after=words.are("noun", "name") | word("ce"),
            example="le vélo <que/PRON> je veux",
        ),
        Select(
            "si-of-degree",
            "adverb",
            on=word("si"),
            before=words.are("prenominal", "adjective", "adverb", "participle"),
            example="un <si/ADV> long trajet",
        ),
        Forbid(
            "plus-without-ne",
            "negation",
            on=words.may_be("participle"),
            unless=Unless(after=word("ne") | negated_verb),
            example="il court <plus/adverb> vite",
        ),
        Select(
            "stressed-pronoun",
            "stressed",
            after=words.are("preposition") - words.en,
            unless=Unless(before=words.may_be("object").star + words.are("infinitive")),
            example="viens avec <nous/stressed>",
        ),
        Select(
            "object-pronoun-after-the-subject",
            "object",
            on=words.may_be("subject"),
            after=words.are("subject", "preposition") | word("ne"),
            example="il <vous/object> attend",
        ),
        Select(
            "des-as-an-article",
            "partitive",
            after=words.start | words.are("preposition", "subordinator", "infinitive", *CONJUGATED),
            example="elle vend <des/DET> pommes",
        ),
    ]


def _content_words(words: Words) -> list[Rule]:
    determiner = words.are("determiner") | words.may_be("partitive")
    return [
        Select(
            "adjective-as-an-adverb",
            "adverb",
            on=words.are("prenominal"),
            unless=[Unless(after=determiner), Unless(before=words.are("noun"))],
            example="elle a <même/ADV> ri",
        ),
        Select(
            "participle-after-a-determiner",
            set(NOMINAL),
            on=words.are("participle"),
            after=determiner + words.are("prenominal").star,
            example="voici un <abonné/NOUN>",
        ),
        Select(
            "non-finite-verb-after-a-determiner",
            set(NOMINAL),
            on=words.are("infinitive", "gerund"),
            after=(determiner - words.det_p) | (determiner + words.are("prenominal").plus),
            example="il faut un <pouvoir/NOUN> fort",
        ),
    ]
