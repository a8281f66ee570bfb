"""The English tokens layer: pieces, tokens, their spelling and shape, and the ends of sentences."""

from fst.characters.folding import lower_caser, normaliser
from fst.characters.layout import line_traits, with_layout
from fst.characters.line_breaks import mended
from fst.characters.pieces import pieces
from fst.characters.traits import traits
from fst.characters.unmarking import unmarked
from fst.en.tokens.joins import joins
from fst.en.tokens.pieces import definitions
from fst.en.tokens.shapes import TERMINALS, WORDS, shapes, signs
from fst.en.words.lexicon import spellings
from fst.fields import MODALITIES, SENTENCE_ENDS, Fields
from fst.patterns import ANY
from fst.rules import Rule, Unless, rules
from fst.stages import scan, table, word_stage
from fst.tiers import NULL, Tier
from fst.word_sets import Traits, read_sets

# How the tokens so far would end a sentence. `open` is with no final punctuation.
ENDINGS = ("open", *MODALITIES)


def tokens(_: Fields) -> Fields:
    gap, line = pieces(markup=True), line_traits()
    written = unmarked([f"'{each}" for each in read_sets("en/tokens/pieces.tsv")["clitic"]])
    plain = mended("plain", word_stage("folded", normaliser({}), [written]), line, spellings)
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
        "sentence": with_layout(
            _sentence_ends(gap, shape, piece),
            gap,
            line,
            word=shape(*WORDS, "number"),
            lower=shape("lower"),
            opener=piece("opener") & piece("upper"),
            such_as="The",
        ),
        "modality": table("modality", [ending], _modality, MODALITIES),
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
            "question-before-lower-case",
            shape("question"),
            "end",
            before=token("opener") - gap("glued"),
            unless=Unless(before=ANY.repeat(1, 2) + token("speech-verb")),
            example="is it late<?/end> we can go.",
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
    return rules("sentence-marks", entries, NULL, SENTENCE_ENDS)


def _ending(so_far: str, shape: str) -> tuple[str, str]:
    if shape in (*TERMINALS, "ellipsis"):
        so_far = "interrogative" if shape == "question" else "assertive"
    elif shape not in ("close-quote", "close-bracket", "quote", "apostrophe"):
        so_far = "open"
    return so_far, so_far


def _modality(ending: str) -> str:
    return "assertive" if ending == "open" else ending
