"""What prosody needs to know of French: cues on each word, and tables of phones and estimates."""

from collections.abc import Mapping

from fst.fields import Fields
from fst.fr.words import categories as c
from fst.lookups import lookup
from fst.patterns import END, START
from fst.rules import Rule, Unless, rules
from fst.stages import constant
from fst.tables import read_table
from fst.tiers import NULL, Tier
from fst.word_sets import set_of_words

PHONE_COLUMNS = ("ipa", "class", "mbrola", "espeak", "rhapsodie")
CONTENT = (c.NOUN, c.ADJECTIVE, c.VERB, c.INFINITIVE, c.PARTICIPLE, c.ADVERB, c.INTERJECTION)


def prosody_cues(fields: Fields) -> Fields:
    entries = set_of_words("fr/prosody/words.tsv")
    word = lookup("prosody.word", fields["key"], entries, NULL)
    return {
        "weight": weight(fields["category"], fields["upos"], word),
        "junction": junction(fields["category"], fields["sequence"], word),
        "emphasis": emphasis(fields["category"], fields["shape"], word),
        "voice": constant("voice", pair_table("fr/prosody/voice.tsv")),
        "voice.phones": constant("voice.phones", phone_table(phone_durations())),
        "voice.estimates": constant("voice.estimates", pair_table("fr/prosody/estimates.tsv")),
    }


def pair_table(table: str) -> str:
    return "".join("\t".join(row.cells) + "\n" for row in read_table(table, ("name", "value")))


def phone_durations() -> dict[str, tuple[float, float]]:
    rows = read_table("fr/prosody/durations.tsv", ("ipa", "mean", "deviation"))
    return {row["ipa"]: (row.integer("mean"), row.integer("deviation")) for row in rows}


def phone_table(durations: Mapping[str, tuple[float, float]]) -> str:
    """Each phone's class and symbols, joined with its mean duration and deviation."""
    return "".join(
        "\t".join([*row.cells[:4], *map(str, durations[row.one_of("ipa", durations)])]) + "\n"
        for row in read_table("fr/prosody/phones.tsv", PHONE_COLUMNS)
    )


def weight(category: Tier, upos: Tier, word: Tier) -> Tier:
    """Content words (LIMSI 3.3) are `full`, or `light` where FipsVox leaves them unaccented."""
    entries = [
        Rule(
            "auxiliary-infinitive-is-clitic",
            category(c.INFINITIVE) & upos("AUX"),
            NULL,
            before=category(c.ADVERB).star + category(c.PARTICIPLE),
            example="Il croit <avoir> perdu.",
        ),
        Rule(
            "auxiliary-participle-is-light",
            category(c.PARTICIPLE) & upos("AUX"),
            "light",
            before=category(c.ADVERB, c.PARTICIPLE, c.ADJECTIVE),
            example="Le mur a <été> repeint.",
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


def junction(category: Tier, sequence: Tier, word: Tier) -> Tier:
    """How the clitic group that starts on a word attaches, which stands in for FipsVox's tree."""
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


def emphasis(category: Tier, shape: Tier, word: Tier) -> Tier:
    """Parentheticals (`aside`), cleft elements (`cleft`) and left dislocations (`topic`)."""
    comma, dash = shape("comma"), shape("dash")
    spoken = ~category(*c.PUNCTUATION)
    finite = category(c.VERB, c.AUXILIARY)
    noun = category(c.NOUN)
    # `c'est un homme qui…` presents rather than contrasts, and `le matin, il…` is an adverb.
    definite = category(c.DETERMINER) - word("indefinite")
    modifiers = category(c.ADJECTIVE, c.NUMERAL).star
    complements = (word("noun-linker") + category(c.DETERMINER).star + modifiers + noun.plus).star
    noun_phrase = definite.star + modifiers + noun.plus + modifiers + complements
    topic = definite.star + modifiers + (noun - word("time")).plus + modifiers + complements
    tonic = category(c.STRESSED_PRONOUN, c.PRONOUN)
    negation = category(c.NEGATION).optional
    it_is = word("ce") + negation + word("copula") + negation + category(c.ADVERB).optional
    opening = (START | dash | category(c.OPENING_QUOTE)) + category(c.COORDINATOR).optional
    statement_goes_on = comma | shape("full-stop", "semicolon", "colon", "ellipsis") | END
    entries = [
        Rule(
            "in-brackets",
            spoken,
            "aside",
            after=category(c.OPENING_BRACKET) + (~category(c.CLOSING_BRACKET)).star,
            before=(~category(c.OPENING_BRACKET)).star + category(c.CLOSING_BRACKET),
            example="Le train (déjà <plein/aside>) repart.",
        ),
        Rule(
            "between-dashes",
            spoken,
            "aside",
            after=START
            + dash.optional
            + ((~dash).plus + dash + (~dash).plus + dash).star
            + (~dash).plus
            + dash
            + (~dash).star,
            before=(~dash).star + dash,
            example="Le train — déjà <plein/aside> — repart.",
        ),
        Rule(
            "inverted-reporting-verb",
            category(c.OBJECT_PRONOUN).star + finite + word("inverted") + spoken.star,
            "aside",
            after=comma | category(c.CLOSING_QUOTE) | shape("exclamation", "question"),
            before=statement_goes_on,
            example="Entrez, <dit/aside>-elle, il fait froid.",
        ),
        Rule(
            "reporting-verb-and-speaker",
            category(c.OBJECT_PRONOUN).star + word("reporting") + (definite | noun) + spoken.star,
            "aside",
            after=comma | category(c.CLOSING_QUOTE) | shape("exclamation", "question"),
            before=statement_goes_on,
            example="Attendez, dit le <gardien/aside>, je reviens.",
        ),
        Rule(
            "reporting-verb-after-quotation",
            category(c.OBJECT_PRONOUN).star + finite + spoken.plus,
            "aside",
            after=category(c.CLOSING_QUOTE) + comma,
            before=shape("full-stop") | END,
            example="« Tout va bien », assure le <maire/aside>.",
        ),
        Rule(
            "right-dislocation",
            (definite + noun_phrase) | category(c.STRESSED_PRONOUN),
            "aside",
            after=opening + word("resumptive", "ce") + (spoken - noun).plus + comma,
            before=shape("full-stop", "exclamation") | END,
            example="Il est déjà parti, ton <frère/aside>.",
        ),
        Rule(
            "cleft",
            (category(c.PREPOSITION).optional + (noun_phrase | tonic)) | category(c.ADVERB),
            "cleft",
            after=it_is,
            before=word("cleft-link"),
            example="C'est ma <tante/cleft> qui conduit.",
        ),
        Rule(
            "dislocated-pronoun",
            tonic,
            "topic",
            after=opening,
            before=comma + (category(c.SUBJECT_PRONOUN) | word("resumptive")),
            example="<Moi/topic>, je reste.",
        ),
        Rule(
            "dislocated-noun",
            topic,
            "topic",
            after=opening,
            before=comma
            + (word("resumptive", "ce") | (category(c.SUBJECT_PRONOUN) + word("object"))),
            example="Mon <voisin/topic>, il chante faux.",
        ),
    ]
    # A stage each: in one stage, these long contexts would multiply each other's states.
    marked: str | Tier = NULL
    for rule in reversed(entries[1:]):
        marked = rules(f"emphasis.{rule.name}", [rule], marked)
    return rules("emphasis", entries[:1], marked)
