"""Learns the English tagger from the English Web Treebank, then pauses from read speech."""

from collections import Counter, defaultdict
from collections.abc import Sequence
from pathlib import Path

from fst.characters.folding import key_of
from fst.compiler.cache import write_atomically
from fst.en.chunks.layer import parse
from fst.en.phrasing import layer as pauses
from fst.en.phrasing.sites import pause_sites
from fst.en.tags import layer as tagging
from fst.en.tags.tags import treebank_tag
from fst.en.tokens.layer import tokens
from fst.learned import Weights
from fst.tables import LEXICON
from fst.tiers import NULL
from fst.training.crf import Example, Settings, Trainer
from fst.training.en import corpora
from fst.training.features import Observation, observe
from fst.training.treebank import Sentence, Word
from fst.training.weights import write_weights

TREEBANK_CREDIT = (
    "Source: the English Web Treebank of Universal Dependencies (Silveira and others, 2014),\n"
    "labelled by its authors. CC BY-SA 4.0."
)
SPEECH_CREDIT = (
    "Source: the Helsinki Prosody Corpus (Talman and others, 2019), labelled automatically from\n"
    "the recordings of LibriTTS. CC BY 4.0."
)
RECURRENT = 2  # A word seen less often stands in, in training, for the words never seen.
RAREST_SHARE = 0.004  # A tag that a word has more seldom is taken for a typing error.
SUFFIX_WORDS = 12  # A suffix is listed if this many different words have it.
SHOUT_EVERY = 6  # One sentence in so many is learned a second time, in capitals.
TAG_SETTINGS = Settings(epochs=10, l2=0.5, l1=0.1, margin=1.0, smallest=5)
PAUSE_SETTINGS = Settings(epochs=24, rate=0.15, l2=15, smallest=1)
# Readers agree little on pauses, so few gaps reach even odds. Taking this off a pause's cost, by
# site, trades precision for recall. Set by cross-validation on the lines that are not held out.
PAUSE_BONUS = {"bare": 100, "comma": 50}


def train(data: Path, hold_out: bool) -> None:
    """Rewrite the learned tables of lexicon/en. `hold_out` leaves out what figures are taken on."""
    train_tags(data, hold_out)
    train_pauses(data, hold_out)


def train_tags(data: Path, hold_out: bool) -> None:
    parts = ["train"] if hold_out else ["train", "dev"]
    sentences = [sentence for part in parts for sentence in corpora.treebank(data, part)]
    credit = f"{TREEBANK_CREDIT} Parts used: {', '.join(parts)}."
    _write_word_tables(sentences, credit)
    sentences += [
        Sentence(each.text.upper(), each.words)
        for each in sentences[::SHOUT_EVERY]
        if each.text.isascii()
    ]
    texts = [sentence.text for sentence in sentences]
    model, observations = observe([tokens, tagging.dictionary], tagging.tag_model, texts)
    examples = [
        Example(columns, [[_tag(word)] if word else [] for word in sentence.words_of(spans)])
        for sentence, (spans, columns) in zip(sentences, observations, strict=True)
    ]
    weights = Trainer(model, examples).fit(TAG_SETTINGS)
    write_weights(tagging.WEIGHTS, weights, f"The English tagger's weights.\n{credit}")


def train_pauses(data: Path, hold_out: bool) -> None:
    lines, held_out = corpora.pause_lines(data)
    trainer, _ = pause_trainer(
        [corpora.reading_of(line) for line in (lines if hold_out else lines + held_out)]
    )
    used = "Its last fifth is held out." if hold_out else "All lines used."
    header = f"The costs of an English pause.\n{SPEECH_CREDIT} {used}"
    write_weights(pauses.WEIGHTS, fit_pauses(trainer), header)


def pause_trainer(readings: Sequence[corpora.Recording]) -> tuple[Trainer, list[Observation]]:
    layers = [tokens, tagging.dictionary, tagging.tagging, parse, pause_sites]
    model, observations = observe(layers, pauses.pause_model, [each.text for each in readings])
    examples = [
        Example(columns, [[pauses.PAUSE if end in reading.pauses else NULL] for _, end in spans])
        for reading, (spans, columns) in zip(readings, observations, strict=True)
    ]
    return Trainer(model, examples), observations


def fit_pauses(trainer: Trainer, on: Sequence[int] | None = None) -> Weights:
    weights = trainer.fit(PAUSE_SETTINGS, on)
    for site, bonus in PAUSE_BONUS.items():
        costs = weights["site"].setdefault(site, {})
        costs[pauses.PAUSE] = costs.get(pauses.PAUSE, 0) - bonus
    return weights


def _tag(word: Word) -> str:
    return treebank_tag(word.upos, word.features, word.lemma, word.relation)


def _write_word_tables(sentences: Sequence[Sentence], credit: str) -> None:
    counts: dict[str, Counter[str]] = defaultdict(Counter)
    for sentence in sentences:
        for word in sentence.words:
            counts[key_of(word.form).replace("...", "…")][_tag(word)] += 1
    words = [
        word + "\t" + " ".join(f"{tag}={count}" for tag, count in _usual_tags(counts[word]))
        for word in sorted(counts, key=lambda word: (-counts[word].total(), word))
        if counts[word].total() >= RECURRENT and not {" ", "@"} & set(word[1:])
    ]
    _write(
        "words/treebank-words",
        f"Recurrent words, commonest first, and their tags.\n{credit}",
        words,
    )
    endings = Counter(
        word[-length:]
        for word in counts
        for length in range(1, tagging.LONGEST_SUFFIX + 1)
        if word.isalpha() and len(word) >= length + tagging.SHORTEST_STEM
    )
    suffixes = sorted(ending for ending, count in endings.items() if count >= SUFFIX_WORDS)
    _write(
        "tags/suffixes", f"The endings that the tagger's weights tell apart.\n{credit}", suffixes
    )


def _usual_tags(counts: Counter[str]) -> list[tuple[str, int]]:
    return [pair for pair in counts.most_common() if pair[1] >= RAREST_SHARE * counts.total()]


def _write(name: str, header: str, rows: Sequence[str]) -> None:
    comments = [f"# {line}" for line in [*header.split("\n"), "Generated by `make train`."]]
    text = "".join(f"{line}\n" for line in [*comments, *rows])
    write_atomically(LEXICON / f"en/{name}.tsv", text.encode())
