"""Boundaries at punctuation (LIMSI rule 2), and the places that no grammar may cut.

A run of marks such as `! »,` makes one boundary, on the last mark that ends what came before.
"""

from fst.fields import Fields
from fst.fr.words import categories as c
from fst.patterns import ANY, END, START
from fst.rules import Rule
from fst.tiers import NULL


def punctuation_rules(fields: Fields) -> list[Rule]:
    """They open a boundary stage. They leave the words and closing quotes that a word follows."""
    category, shape = fields["category"], fields["shape"]
    mark = category(*c.PUNCTUATION)
    opening_quote, closing_quote = category(c.OPENING_QUOTE), category(c.CLOSING_QUOTE)
    quote = opening_quote | closing_quote
    pause = mark - quote
    strong = category(c.STRONG_PUNCTUATION)
    closing = closing_quote | category(c.CLOSING_BRACKET)
    # These may introduce what follows them.
    leading = opening_quote | category(c.OPENING_BRACKET) | (mark & shape("dash"))
    trailing = mark - leading

    entries = [
        Rule("sentence-end", ANY, "FT", before=END, example="il pleut <encore/FT>"),
        Rule(
            "mark-before-the-first-word",
            mark,
            NULL,
            after=START + mark.star,
            example="<—/_> Il pleut",
        ),
        Rule(
            "left-to-the-next-mark",
            ANY,
            NULL,
            before=trailing | (mark.plus + END),
            example="elle crie « <non/_> <!/_> »",
        ),
        Rule("opening-quote", opening_quote, NULL, example="elle crie <«/_> non »"),
        Rule(
            "mark-after-a-boundary",
            leading,
            NULL,
            after=pause + quote.star,
            example="elle dit : <—/_> Viens",
        ),
        Rule(
            "strong-punctuation",  # rule 2
            strong + closing.star,
            "FT",
            before=leading.star + (~mark - shape("lower")),
            example="Il pleut <./FT> Elle lit",
        ),
        Rule(
            "weak-punctuation",  # rule 2; also a strong mark after which the sentence goes on
            pause + closing_quote.star,
            "FM",
            example="Ah <!/FM> dit-il <;/FM> déjà",
        ),
        Rule("word-before-a-mark", ANY, NULL, before=pause, example="un <chat/_> (gris)"),
        Rule(
            "words-written-as-one",
            ANY,
            NULL,
            before=fields["gap"]("glued") - mark,
            example="<donne/_>-le",
        ),
    ]
    if "locution" in fields:
        unfinished = fields["locution"]("first", "inside")
        entries.append(Rule("locution", unfinished, NULL, example="au <fur/_> et à mesure"))
    return entries
