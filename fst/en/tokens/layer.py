"""The English tokens layer: pieces, tokens, their spelling and shape, and the ends of sentences."""

from fst.characters.folding import lower_caser, normaliser
from fst.characters.pieces import pieces
from fst.en.tokens.joins import joins
from fst.en.tokens.shapes import TERMINALS, shapes, signs
from fst.fields import MODALITIES, SENTENCE_ENDS, Fields
from fst.rules import Rule, rules
from fst.stages import constant, scan, table, word_stage
from fst.tiers import NULL, TEXT, Tier

# How the tokens so far would end a sentence. `open` is with no final punctuation.
ENDINGS = ("open", *MODALITIES)


def tokens(_: Fields) -> Fields:
    gap = pieces()
    plain = word_stage("plain", normaliser({}), [TEXT])
    key = word_stage("key", lower_caser(), [plain])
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
        "join": joins(gap, plain),
        "sentence": _sentence_ends(gap, shape),
        "modality": table("modality", [ending], _modality, MODALITIES),
        "voice": constant("voice", "language\ten-US\nespeak\ten-us\n"),
    }


def _sentence_ends(gap: Tier, shape: Tier) -> Tier:
    closer = shape("close-quote", "close-bracket") | (gap("glued") & shape("quote", "apostrophe"))
    stop = shape(*TERMINALS, "ellipsis")
    new_start = ~(closer | stop | shape("lower", "comma", "colon", "clitic"))
    entries = [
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
