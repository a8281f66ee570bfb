"""Which words take a pitch accent: those that are `full`."""

from fst.patterns import START
from fst.rules import Rule, rules
from fst.tiers import NULL, Tier

FULL = "full"
CONTENT = ("NOUN", "PROPN", "ADJ", "ADV", "NUM", "VERB", "INTJ", "SYM", "X")


def weight(tag: Tier, upos: Tier, word: Tier) -> Tier:
    noun = upos("NOUN")
    entries = [
        Rule(
            "head-of-a-compound",
            noun,
            NULL,
            after=noun,
            before=~noun,
            example="We met at the bus <stop/_>.",
        ),
        Rule(
            "empty-noun",
            word("empty-noun") & noun,
            NULL,
            after=upos("ADJ"),
            example="She chose the blue <one/_>.",
        ),
        Rule(
            "question-word",
            tag("PRON.wh", "ADV.wh"),
            FULL,
            after=START + upos("PUNCT", "CCONJ").star,
            example="<Who/full> rang the bell?",
        ),
        Rule(
            "content-word",
            upos(*CONTENT) - tag("ADV.wh"),
            FULL,
            example="The <kettle/full> boiled.",
        ),
        Rule("particle", tag("ADP.particle"), FULL, example="They gave <up/full>."),
        Rule(
            "negation",
            tag("PART.not") | word("negative-auxiliary"),
            FULL,
            example="We <can't/full> stay.",
        ),
        Rule("quantifier", word("quantifier"), FULL, example="<Every/full> seat was taken."),
        Rule(
            "independent-pronoun",
            word("independent-pronoun") & tag("PRON"),
            FULL,
            example="The coat is <mine/full>.",
        ),
    ]
    return rules("weight", entries, NULL, (NULL, FULL))
