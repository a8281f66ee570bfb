"""Learns the tagger's tables, lexicon/fr/tags/{words,suffixes,weights}.tsv."""

from collections.abc import Iterator
from pathlib import Path

from fst.ambiguity import readings
from fst.fields import Fields
from fst.fr.tags.model import CANDIDATES_FACTOR, WEIGHTS, tag_model
from fst.fr.tags.tags import parse_tag
from fst.fr.tags.words import word_tiers
from fst.fr.tokens.layer import tokens
from fst.training.crf import Example, Settings, Trainer
from fst.training.features import Observation, observe, read_fields
from fst.training.fr.tags.corpora import (
    Corpus,
    admitted,
    in_capitals,
    read_corpora,
    read_examples,
    read_novels,
)
from fst.training.fr.tags.disguises import disguised_sentences
from fst.training.fr.tags.vocabulary import write_suffixes, write_vocabulary
from fst.training.treebank import Sentence
from fst.training.weights import write_weights

SETTINGS = Settings(epochs=6, l1=0.2, l2=2, margin=3, dropout=0.2, smallest=4)
NOVELS_IMPORTANCE = 0.4

HEADER = """
The weights of the French tagger. docs/tagging.md describes the templates.
Learned from Universal Dependencies' French GSD and ParisStories and SUD's Rhapsodie
(CC BY-SA 4.0), from Sequoia and the French QuestionBank (LGPL-LR), from novels of ELTeC-fra
(public domain), and from lexicon/fr/tags/examples.txt.
"""
HELD_OUT = "The last fifth of GSD's dev set and all of Sequoia's were held out."


def train(data: Path, hold_out: bool) -> None:
    treebanks, paragraphs = read_corpora(data, hold_out), read_novels(data)
    write_suffixes()
    models = [corpus for corpus in treebanks if not corpus.source]
    write_vocabulary(_words(models))
    corpora = [*treebanks, *map(in_capitals, models), read_examples(), _disguised(paragraphs)]
    sentences = [(corpus, sentence) for corpus in corpora for sentence in corpus.sentences]
    texts = [sentence.text for _, sentence in sentences]
    model, observations = observe([tokens], lambda fields: tag_model(word_tiers(fields)), texts)
    examples = [_example(*pair, seen) for pair, seen in zip(sentences, observations, strict=True)]
    weights = Trainer(model, examples).fit(SETTINGS)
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
    def entries(fields: Fields) -> Fields:
        return {"entry": word_tiers(fields).entry}

    observations = read_fields([tokens, entries], ["entry", "sentence"], paragraphs)
    sentences = disguised_sentences(paragraphs, observations, SETTINGS.seed)
    return Corpus("novels", NOVELS_IMPORTANCE, list(sentences))


def _example(corpus: Corpus, sentence: Sentence, seen: Observation) -> Example:
    pairs = zip(sentence.words_of(seen.spans), seen.columns[CANDIDATES_FACTOR], strict=True)
    right = [
        list(map(str, admitted(word, map(parse_tag, readings(candidates))))) if word else ()
        for word, candidates in pairs
    ]
    return Example(seen.columns, right, corpus.source, corpus.importance)
