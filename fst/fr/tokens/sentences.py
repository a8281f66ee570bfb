"""Where sentences end, and whether they ask a question.

No rule counts quotes or brackets, so that a stray one harms only its own place.
"""

from fst.fields import MODALITIES, SENTENCE_ENDS
from fst.fr.tokens.shapes import PUNCTUATION
from fst.patterns import ANY, END, START
from fst.rules import Rule, Unless, rules
from fst.stages import scan
from fst.tiers import NULL, Tier
from fst.word_sets import Traits

ENDS = "end"


def sentence_tier(gap: Tier, shape: Tier, token: Traits) -> Tier:
    glued, new_line = gap("glued"), gap("newline")
    terminal, stop = shape("full-stop", "question", "exclamation", "ellipsis"), shape("full-stop")
    quote, dash, lower = shape("quote"), shape("dash"), shape("lower")
    bracket, close_bracket = shape("open-bracket"), shape("close-bracket")
    note_start = (glued & bracket) + shape("integer")
    note = glued & token("superscript") | note_start + close_bracket
    closer = shape("close-quote", "close-bracket", "emoji") | glued & (quote | token("superscript"))
    closers = (closer | note).star
    opener = shape("open-quote", "open-bracket", "dash", "symbol") - closer | quote - glued
    first_word = ~(lower | shape(*PUNCTUATION, "emoji", "symbol"))
    omission = shape("ellipsis") - glued | bracket + shape("ellipsis") + close_bracket
    opening = opener.star + omission.optional + first_word
    line_start = gap("newline", "blank-line")
    item = token("short-number", "roman") | token("letter") & lower
    item_start = START + item | terminal + (line_start & item) | stop + item
    item_start |= shape("colon", "semicolon") + (line_start & item)
    return rules(
        "sentence",
        [
            Rule(
                "blank-line",
                ANY,
                ENDS,
                before=gap("blank-line"),
                example="Titre <court>\n\u00a0\nsuite",
            ),
            Rule(
                "mark-in-brackets",
                terminal + close_bracket,
                NULL,
                after=bracket,
                example="il cite [<…]> Hugo",
            ),
            Rule(
                "leading-ellipsis",
                shape("ellipsis"),
                NULL,
                after=START | shape("open-quote", "dash"),
                example="« <…> Et puis rien. »",
            ),
            Rule(
                "item-number", glued & stop, NULL, after=item_start, example="2<.> Battre les œufs."
            ),
            Rule(
                "footnote-follows",
                terminal | closer,
                NULL,
                before=note,
                example="Il régna dix ans<.>[3] Son fils suivit.",
            ),
            Rule(
                "spaced-quote-follows",
                terminal,
                NULL,
                before=(quote - line_start) + (END | ~glued),
                example='" Il pleut<.> " Elle rit.',
            ),
            Rule("terminal-mark", terminal, ENDS, before=opening, example="Il pleut<.> Elle rit."),
            Rule(
                "closing-mark",
                closer,
                ENDS,
                after=terminal + closers + note_start.optional,
                before=opening,
                unless=Unless(after=bracket + terminal + closers),
                example="« Il pleut. <»> Elle rit.",
            ),
            Rule(
                "spaced-closing-quote",
                quote,
                ENDS,
                after=terminal,
                before=first_word - glued | (opener - glued) + opening,
                example='" Il pleut. <"> Elle rit.',
            ),
            Rule(
                "lettered-item",
                stop,
                ENDS,
                before=item + (glued & close_bracket),
                example="Lisez<.> b) Répondez.",
            ),
            Rule(
                "lower-case-opener",
                stop,
                ENDS,
                before=token("pronoun-opener") - glued
                | (token("hyphen") - glued) + (lower - glued),
                example="il dort<.> elle lit.",
            ),
            Rule(
                "full-stop-after-long-word",
                stop,
                ENDS,
                after=token("very-long"),
                before=lower - glued,
                example="il travaille<.> demain aussi.",
            ),
            Rule(
                "item-after-colon",
                shape("colon", "semicolon"),
                ENDS,
                before=new_line & dash | (new_line & item) + (glued & (stop | close_bracket)),
                example="Il dit <:>\n— Entrez.",
            ),
            Rule(
                "next-item",
                ANY,
                ENDS,
                after=(START + dash | line_start & dash) + (~line_start).star,
                before=new_line & token("hyphen"),
                example="- du <pain>\n- du lait",
            ),
            Rule(
                "bullet",
                ANY,
                ENDS,
                before=new_line & token("bullet"),
                example="<Courses>\n• du lait",
            ),
        ],
        NULL,
        SENTENCE_ENDS,
    )


def modality_tier(shape: Tier) -> Tier:
    """A sentence is interrogative if a question mark stands after its last word."""

    def step(state: str, label: str) -> tuple[str, str]:
        if label == "open-bracket":
            return "aside", "assertive"
        if label == "question" and state != "aside":
            return "asking", "interrogative"
        if state == "asking" and label in (*PUNCTUATION, "emoji", "symbol"):
            return "asking", "interrogative"
        return "stating", "assertive"

    return scan("modality", [shape], step, "stating", MODALITIES)
