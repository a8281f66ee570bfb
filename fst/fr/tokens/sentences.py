"""Where sentences end, and whether they ask a question.

No rule counts quotes or brackets, so that a stray one harms only its own place.
"""

from fst.characters.layout import ENDS, with_layout
from fst.fields import MODALITIES, SENTENCE_ENDS
from fst.fr.tokens.shapes import PUNCTUATION
from fst.patterns import ANY, END, START
from fst.rules import Rule, Unless, rules
from fst.stages import scan
from fst.tiers import NULL, Tier
from fst.word_sets import Traits


def sentence_tier(gap: Tier, shape: Tier, token: Traits, line: Traits) -> Tier:
    glued, new_line = gap("glued"), gap("newline")
    terminal, stop = shape("full-stop", "question", "exclamation", "ellipsis"), shape("full-stop")
    quote, dash, lower = shape("quote"), shape("dash"), shape("lower")
    bracket, close_bracket = shape("open-bracket"), shape("close-bracket")
    superscript = glued & token("superscript")
    closer = shape("close-quote", "close-bracket", "emoji") | (glued & quote) | superscript
    closers = closer.star
    opener = (shape("open-quote", "open-bracket", "dash", "symbol") - closer) | (quote - glued)
    first_word = ~(lower | shape(*PUNCTUATION, "emoji", "symbol"))
    omission = (shape("ellipsis") - glued) | (bracket + shape("ellipsis") + close_bracket)
    opening = opener.star + omission.optional + first_word
    line_start = gap("newline", "blank-line")
    item = token("short-number", "roman") | (token("letter") & lower)
    item_on_a_new_line = (terminal | shape("colon", "semicolon")) + (line_start & item)
    item_start = ((START | stop) + item) | item_on_a_new_line
    numbered_line = (new_line & item) + (glued & (stop | close_bracket))
    no_name = token("opener", "pronoun-opener") - token("lower", "particle")
    small_reply = (token("hyphen") - glued) + (lower - glued)
    ends = rules(
        "sentence-marks",
        [
            Rule(
                "blank-line",
                ANY,
                ENDS,
                before=gap("blank-line"),
                example="Titre <court/end>\n\u00a0\nsuite",
            ),
            Rule(
                "mark-in-brackets",
                terminal + close_bracket,
                NULL,
                after=bracket,
                example="il cite [<…]/_> Hugo",
            ),
            Rule(
                "leading-ellipsis",
                shape("ellipsis"),
                NULL,
                after=START | shape("open-quote", "dash"),
                example="« <…/_> Et puis rien. »",
            ),
            Rule(
                "item-number",
                glued & stop,
                NULL,
                after=item_start,
                example="II<./_> Battre les œufs.",
            ),
            Rule(
                "footnote-follows",
                terminal | closer,
                NULL,
                before=superscript,
                example="Il régna dix ans<./_>³ Son fils suivit.",
            ),
            Rule(
                "spaced-quote-follows",
                terminal,
                NULL,
                before=(quote - line_start) + (END | ~glued),
                example='" Il pleut<./_> " Elle rit.',
            ),
            Rule(
                "terminal-mark", terminal, ENDS, before=opening, example="Il pleut<./end> Elle rit."
            ),
            Rule(
                "closing-mark",
                closer,
                ENDS,
                after=terminal + closers,
                before=opening,
                unless=Unless(after=bracket + terminal + closers),
                example="« Il pleut. <»/end> Elle rit.",
            ),
            Rule(
                "spaced-closing-quote",
                quote,
                ENDS,
                after=terminal,
                before=(first_word - glued) | ((opener - glued) + opening),
                example='" Il pleut. <"/end> Elle rit.',
            ),
            Rule(
                "lettered-item",
                stop,
                ENDS,
                before=item + (glued & close_bracket),
                example="Lisez<./end> b) Répondez.",
            ),
            Rule(
                "lower-case-opener",
                stop,
                ENDS,
                before=(token("pronoun-opener") - glued) | small_reply,
                example="il dort<./end> elle lit.",
            ),
            Rule(
                "full-stop-after-long-word",
                stop,
                ENDS,
                after=token("very-long"),
                before=lower - glued,
                example="il travaille<./end> demain aussi.",
            ),
            Rule(
                "item-after-colon",
                shape("colon", "semicolon"),
                ENDS,
                before=(new_line & dash) | numbered_line,
                example="Il dit <:/end>\n— Entrez.",
            ),
        ],
        NULL,
        SENTENCE_ENDS,
    )
    return with_layout(
        ends, gap, line, word=~shape(*PUNCTUATION), lower=lower, opener=no_name, such_as="Il"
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
