"""Learns the tagger's tables, lexicon/fr/tags/{words,suffixes,weights}.tsv."""

from collections.abc import Iterable, Iterator
from pathlib import Path

from fst.ambiguity import readings
from fst.fr.phones.alphabet import VERB
from fst.fr.phones.homographs.forms import homographs
from fst.fr.tags.model import CANDIDATES_FACTOR, WEIGHTS, tag_model
from fst.fr.tags.tags import parse_tag
from fst.fr.tags.words import word_tiers
from fst.fr.tokens.layer import tokens
from fst.tiers import NULL
from fst.training.crf import Example, Settings, Trainer
from fst.training.features import Observation, observe, read_fields
from fst.training.fr.homographs.occurrences import Occurrence, examples, mined, read_corpora
from fst.training.fr.homographs.stand_ins import stand_in_sentences
from fst.training.fr.tags.corpora import (
    NOT_VERBAL,
    VERBAL,
    Corpus,
    admitted,
    read_examples,
    read_novels,
    read_treebanks,
)
from fst.training.fr.tags.disguises import disguised_sentences, read_entries
from fst.training.fr.tags.styles import restyled
from fst.training.fr.tags.vocabulary import write_suffixes, write_vocabulary
from fst.training.treebank import Sentence, Word
from fst.training.weights import write_weights

SETTINGS = Settings(epochs=6, l1=0.2, l2=3, margin=3, dropout=0.3, smallest=4)
NOVELS_IMPORTANCE = 0.4
STAND_IN_SCALE, STAND_IN_IMPORTANCE = 0.2, 0.25

HEADER = """
The weights of the French tagger. docs/tagging.md describes the templates.
Learned from Universal Dependencies' French GSD and ParisStories and SUD's Rhapsodie
(CC BY-SA 4.0), from Sequoia and the French QuestionBank (LGPL-LR), from novels of ELTeC-fra
(public domain), from lexicon/fr/tags/examples.txt, and from the sentences that teach
lexicon/fr/phones/homographs/weights.tsv.
"""
HELD_OUT = "The last fifth of GSD's dev set and all of Sequoia's were held out."


def train(data: Path, hold_out: bool) -> None:
    treebanks, paragraphs = read_treebanks(data, hold_out), read_novels(data)
    write_suffixes()
    models = [corpus for corpus in treebanks if not corpus.source]
    write_vocabulary(_words(models), _verb_homographs())
    corpora = [
        *treebanks,
        *(each for corpus in models for each in restyled(corpus)),
        read_examples(),
        _disguised(paragraphs),
        *_homographs(data),
    ]
    sentences = [(corpus, sentence) for corpus in corpora for sentence in corpus.sentences]
    texts = [sentence.text for _, sentence in sentences]
    model, observations = observe([tokens], lambda fields: tag_model(word_tiers(fields)), texts)
    found = [_example(*pair, seen) for pair, seen in zip(sentences, observations, strict=True)]
    weights = Trainer(model, found).fit(SETTINGS)
    write_weights(WEIGHTS, weights, HEADER + HELD_OUT * hold_out)


def _words(corpora: list[Corpus]) -> Iterator[tuple[str, str, str]]:
    """The key, shape and reference UPOS of each token."""
    sentences = [sentence for corpus in corpora for sentence in corpus.sentences]
    observations = read_fields([tokens], ["key", "shape"], [each.text for each in sentences])
    for sentence, seen in zip(sentences, observations, strict=True):
        words = sentence.words_of(seen.spans)
        for key, shape, word in zip(seen.columns["key"], seen.columns["shape"], words, strict=True):
            if word:
                yield key, shape, word.upos


def _disguised(paragraphs: list[str]) -> Corpus:
    sentences = disguised_sentences(paragraphs, read_entries(paragraphs), SETTINGS.seed)
    return Corpus("novels", NOVELS_IMPORTANCE, list(sentences))


def _homographs(data: Path) -> list[Corpus]:
    """Sentences whose homograph is known to be a verb, or not to be one."""

    def labelled(found: Iterable[Occurrence]) -> list[Sentence]:
        return [
            Sentence(text, [Word(form, start, VERBAL if is_other else NOT_VERBAL, {}, "", "")])
            for text, start, form, is_other in found
            if form in wanted
        ]

    corpora, wanted = read_corpora(data), _verb_homographs()
    # Another seed than the homographs' own, whose weights must learn how far to trust the tags.
    stand_ins = stand_in_sentences(data, corpora, STAND_IN_SCALE, SETTINGS.seed + 1)
    return [
        Corpus("homographs", STAND_IN_IMPORTANCE, labelled(stand_ins)),
        Corpus("", 1, labelled([*mined(corpora, held_out=False), *examples()])),
    ]


def _verb_homographs() -> set[str]:
    found = homographs().items()
    return {
        form
        for form, each in found
        if each.other == VERB and each.family != NULL and each.frequency != "seldom"
    }


def _example(corpus: Corpus, sentence: Sentence, seen: Observation) -> Example:
    pairs = zip(sentence.words_of(seen.spans), seen.columns[CANDIDATES_FACTOR], strict=True)
    right = [
        list(map(str, admitted(word, map(parse_tag, readings(candidates))))) if word else ()
        for word, candidates in pairs
    ]
    return Example(seen.columns, right, corpus.source, corpus.importance)
