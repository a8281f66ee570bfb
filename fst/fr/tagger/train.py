"""Learns the tagger's tables, lexicon/fr/weights/tag*.tsv, from the treebanks."""

from collections.abc import Iterator
from pathlib import Path

from fst.ambiguity import readings
from fst.fr.tagger.corpora import Corpus, admitted, read_corpora
from fst.fr.tagger.model import WEIGHTS, tag_model
from fst.fr.tagger.tags import parse_tag
from fst.fr.tagger.vocabulary import write_suffixes, write_vocabulary
from fst.fr.tagger.words import word_tiers
from fst.fr.tokens.layer import tokens
from fst.training.crf import Example, Settings, Trainer
from fst.training.features import Observation, observe, read_fields
from fst.training.treebank import Sentence
from fst.training.weights import write_weights

SETTINGS = Settings(epochs=14, l1=0.2, l2=2, margin=3, dropout=0.2, smallest=4)

HEADER = """
The weights of the French tagger. docs/tagging.md describes the templates.
Learned from Universal Dependencies' French GSD and ParisStories and SUD's Rhapsodie
(CC BY-SA 4.0), and from Sequoia and the French QuestionBank (LGPL-LR).
"""
HELD_OUT = "The last fifth of GSD's dev set and all of Sequoia's were held out."


def train(data: Path, hold_out: bool) -> None:
    corpora = read_corpora(data, hold_out)[0]
    write_suffixes()
    write_vocabulary(_words([corpus for corpus in corpora if not corpus.source]))
    sentences = [(corpus, sentence) for corpus in corpora for sentence in corpus.sentences]
    texts = [sentence.text for _, sentence in sentences]
    model, observations = observe([tokens], lambda fields: tag_model(word_tiers(fields)), texts)
    examples = [_example(*pair, seen) for pair, seen in zip(sentences, observations, strict=True)]
    weights = Trainer(model, examples).fit(SETTINGS)
    write_weights(WEIGHTS, weights, HEADER + HELD_OUT * hold_out)


def _words(corpora: list[Corpus]) -> Iterator[tuple[str, str, str]]:
    """The key, shape and reference UPOS of each token."""
    sentences = [sentence for corpus in corpora for sentence in corpus.sentences]
    texts = [sentence.text for sentence in sentences]
    for sentence, seen in zip(
        sentences, read_fields([tokens], ["key", "shape"], texts), strict=True
    ):
        words = sentence.words_of(seen.spans)
        for key, shape, word in zip(seen.columns["key"], seen.columns["shape"], words, strict=True):
            if word:
                yield key, shape, word.upos


def _example(corpus: Corpus, sentence: Sentence, seen: Observation) -> Example:
    right = [
        {str(tag) for tag in admitted(word, list(map(parse_tag, readings(candidates))))}
        if word
        else ()
        for word, candidates in zip(
            sentence.words_of(seen.spans), seen.columns["prior"], strict=True
        )
    ]
    return Example(seen.columns, right, corpus.source, corpus.importance)
