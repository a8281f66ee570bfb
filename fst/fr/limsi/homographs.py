"""Settles the mixed classes before the heuristics run (LIMSI section 2.1).

The paper names `ce`, `leur`, `en` and `s'`, and says that other tags than the most frequent are
tried against the neighbouring words. It prints no rules, so these are the project's.
"""

from fst.ambiguity import Forbid, Select
from fst.fields import Fields
from fst.fr import categories
from fst.fr.limsi.predicates import CONJUGATED, NOMINAL, VERB_FORMS, Words
from fst.fr.limsi.tags import AUXILIARY
from fst.lookups import lookup
from fst.patterns import ANY, END, START
from fst.rules import Rule, Unless, rules
from fst.tiers import NULL, Tier

CITED = ("il", "ils", "ce", "s'", "si", "que", "qu'", "ne", "n'", "tu", "a")


def homographs(fields: Fields) -> Tier:
    """Each stage reads what the one before has settled."""
    word = lookup("limsi.cited", fields["key"], {form: form for form in CITED}, NULL)
    classes = fields["candidates"]
    classes = rules("limsi.quotes", _quotes(Words(classes), fields["gap"]), classes)
    classes = rules("limsi.names", _names(Words(classes), word, fields), classes)
    classes = rules("limsi.verbs", _verbs(Words(classes), word), classes)
    classes = rules("limsi.function_words", _function_words(Words(classes), word), classes)
    return rules("limsi.content_words", _content_words(Words(classes)), classes)


def _quotes(words: Words, gap: Tier) -> list[Rule]:
    straight = words.may_be(categories.OPENING_QUOTE) & words.may_be(categories.CLOSING_QUOTE)
    mark = words.are(*categories.PUNCTUATION)
    paired = (~straight | straight + (~straight).star + straight).star
    return [
        Select(
            "quote-touching-the-next-word-opens",
            categories.OPENING_QUOTE,
            before=gap("glued") - mark,
            example='il dit <"/opening-quote>non"',
        ),
        Select(
            "unpaired-spaced-quote-opens",
            categories.OPENING_QUOTE,
            on=~gap("glued"),
            after=START + paired,
            before=ANY,
            example='il dit <"/opening-quote> non "',
        ),
    ]


def _names(words: Words, word: Tier, fields: Fields) -> list[Rule]:
    shape = fields["shape"]
    content_word = fields["function_word"](NULL) - fields["user_tag"].where(lambda u: u != NULL)
    inside = ~words.are(*categories.PUNCTUATION) | shape("comma", "open-bracket")
    return [
        Rule(
            "capital-inside-a-sentence-is-a-name",
            shape("capitalised", "letter") & content_word,
            "name",
            after=inside,
            example="je connais <Lavoie/PROPN> et <Boucher/PROPN>",
        ),
        Select(
            "given-name",
            "name",
            on=words.may_be(*VERB_FORMS) & fields["source"]("dictionary"),
            unless=Unless(before=words.are("inverted-subject", "inverted-object")),
            example="<Rose/PROPN> dort",
        ),
        Rule(
            "capital-a-without-its-accent",
            word("a") & shape("letter") & content_word,
            "preposition",
            after=words.start,
            unless=Unless(before=words.are("inverted-subject")),
            example="<A/ADP> midi, tout dort",
        ),
    ]


def _verbs(words: Words, word: Tier) -> list[Rule]:
    negation = word("ne", "n'")
    clitic = negation | words.may_be("object")
    subject = words.must_be("subject") | word("tu") | negation
    auxiliary = words.are("auxiliary") | words.having(AUXILIARY)
    aside = words.are("adverb", "negation", "inverted-subject", "pronoun")
    not_yet = ~words.are(*CONJUGATED)
    return [
        Select(
            "verb-before-inverted-subject",
            words.tags(*CONJUGATED),
            on=not_yet,
            before=words.are("inverted-subject"),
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
    verb_group = conjugated | word("ne", "n'") | words.must_be("object") | word("s'")
    mark = words.are(*categories.PUNCTUATION)
    no_noun = END | (mark - words.are(categories.OPENING_QUOTE)) | verb_group
    determiner = words.are("determiner") - word("ce")
    return [
        Select(
            "s-apostrophe-is-a-pronoun",
            "object",
            on=word("s'"),
            unless=Unless(before=word("il", "ils")),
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
            on=~words.are("noun", "prenominal", *VERB_FORMS),
            after=(determiner | word("ce")) + words.are("prenominal").star,
            example="une <personne/NOUN> attend",
        ),
        Select(
            "pronoun-after-an-article",
            "nominal-pronoun",
            after=words.det_p,
            before=no_noun | words.are("preposition", "coordinator"),
            example="l'<une/PRON> de nous",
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
            on=word("que", "qu'"),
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
            unless=Unless(after=word("ne", "n'") + (~mark).repeat(0, 4)),
            on=words.may_be("participle"),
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
            example="il lit le <résumé/NOUN>",
        ),
        Select(
            "non-finite-verb-after-a-determiner",
            set(NOMINAL),
            on=words.are("infinitive", "gerund"),
            after=(determiner - words.det_p) | (determiner + words.are("prenominal").plus),
            example="il faut un <pouvoir/NOUN> fort",
        ),
    ]
