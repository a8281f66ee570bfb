"""The English tokens layer: pieces, tokens, their spelling and shape, and the ends of sentences."""

from fst.characters.folding import lower_caser, normaliser
from fst.characters.pieces import pieces
from fst.characters.traits import traits
from fst.en.tokens.joins import joins
from fst.en.tokens.pieces import definitions
from fst.en.tokens.shapes import TERMINALS, shapes, signs
from fst.fields import MODALITIES, SENTENCE_ENDS, Fields
from fst.rules import Rule, rules
from fst.stages import constant, scan, table, word_stage
from fst.tiers import NULL, TEXT, Tier
from fst.word_sets import Traits

# How the tokens so far would end a sentence. `open` is with no final punctuation.
ENDINGS = ("open", *MODALITIES)


def tokens(_: Fields) -> Fields:
    gap = pieces()
    plain = word_stage("plain", normaliser({}), [TEXT])
    key = word_stage("key", lower_caser(), [plain])
    piece = traits("piece", plain, definitions)
    shape = shapes(plain)
    sign = signs(shape, gap)
    ending = scan("ending", [shape], _ending, "open", ENDINGS)
    return {
        "gap": gap,
        "plain": plain,
        "key": key,
        "shape": shape,
        "sign": sign,
        "ending": ending,
        "join": joins(gap, piece),
        "sentence": _sentence_ends(gap, shape, piece),
        "modality": table("modality", [ending], _modality, MODALITIES),
        "voice": constant("voice", "language\ten-US\nespeak\ten-us\n"),
    }


def _sentence_ends(gap: Tier, shape: Tier, token: Traits) -> Tier:
    closer = shape("close-quote", "close-bracket") | (gap("glued") & shape("quote", "apostrophe"))
    stop = shape(*TERMINALS, "ellipsis")
    new_start = ~(closer | stop | shape("lower", "comma", "colon", "clitic"))
    speaker = shape("capitalised", "letter").repeat(1, 2) + token("speech-verb")
    entries = [
        Rule(
            "spaced-ellipsis",
            shape("dot"),
            NULL,
            after=shape("dot"),
            before=shape("lower"),
            example="We waited . . <./_> and left.",
        ),
        Rule(
            "speaker-follows",
            closer,
            NULL,
            after=shape("question", "exclamation"),
            before=speaker,
            example="“Who is it?<”/_> Mary asked.",
        ),
        Rule(
            "full-stop",
            shape("dot"),
            "end",
            before=shape("lower") - gap("glued"),
            example="It rained<./end> then it snowed.",
        ),
        Rule(
            "final-mark",
            shape(*TERMINALS),
            "end",
            before=new_start,
            example="Is it late<?/end> It is.",
        ),
        Rule(
            "ellipsis",
            shape("ellipsis"),
            "end",
            before=shape("capitalised"),
            example="Well<…/end> Perhaps.",
        ),
        Rule(
            "closing-mark",
            closer,
            "end",
            after=shape(*TERMINALS) + closer.star,
            before=new_start,
            example="He said “Go.<”/end> We went.",
        ),
    ]
    return rules("sentence", entries, NULL, SENTENCE_ENDS)


def _ending(so_far: str, shape: str) -> tuple[str, str]:
    if shape in (*TERMINALS, "ellipsis"):
        so_far = "interrogative" if shape == "question" else "assertive"
    elif shape not in ("close-quote", "close-bracket", "quote", "apostrophe"):
        so_far = "open"
    return so_far, so_far


def _modality(ending: str) -> str:
    return "assertive" if ending == "open" else ending
