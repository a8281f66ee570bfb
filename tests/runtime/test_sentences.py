"""The engine makes sentences and tokens without calling their classes, which must not show."""

import copy
import dataclasses
import gc
import pickle
import sys

import pytest

from troncon import Sentence, Token
from troncon.engines import Layout, token_fields
from troncon.engines.streams import analyses
from troncon.sentences import sentence_of

TEXT = "Été comme hiver, les 2 amis 😀 \udce9.\n\nViendront-ils ?\n"


@pytest.mark.parametrize("lines", [False, True])
def test_they_equal_those_that_their_classes_make(french, lines):
    text = TEXT + " ".join(map(str, range(9000)))
    names = ["modality", *token_fields(french._engine, Layout(alphabet="ipa")).values()]
    made = [sentence_of(each, "ipa") for each in analyses(french._engine, text, names, lines)]
    assert french.phonemize(text, lines=lines) == made


def test_they_are_frozen_dataclasses_in_a_list(french):
    sentences = french.annotate(TEXT)
    sentence, token = sentences[0], sentences[0].tokens[0]
    kinds = list(map(type, (sentences, sentence, sentence.tokens, token)))
    assert kinds == [list, Sentence, tuple, Token]
    assert Token(**dataclasses.asdict(sentence)["tokens"][0]) == token
    assert dataclasses.replace(token, text="Hiver").text == "Hiver"
    assert (token.text, token.start, token.end, token.ipa) == ("Été", 0, 3, None)
    assert len({sentence, copy.deepcopy(sentence), pickle.loads(pickle.dumps(sentence))}) == 1
    with pytest.raises(dataclasses.FrozenInstanceError):
        token.text = "Hiver"


def test_the_spacing_of_a_voice_is_no_field_and_survives_copies(french):
    (sentence,) = french.phonemize("L'ami, dit-il !", alphabet="espeak")
    fields = ["text", "start", "modality", "tokens", "alphabet", "plain", "part"]
    assert list(dataclasses.asdict(sentence)) == fields
    copies = [dataclasses.replace(sentence, start=1), pickle.loads(pickle.dumps(sentence))]
    line = french.render(sentence.text, alphabet="espeak")
    assert {f"{each}\n" for each in (sentence, copy.copy(sentence), *copies)} == {line}


def test_a_pickle_of_the_first_release_opens():
    kind = "ccopy_reg\n_reconstructor\n(ctroncon.sentences\n{}\nc__builtin__\nobject\nNtR(l".format
    token = f"{kind('Token')}VOui\naI0\naI3\na{'Na' * 7}b"
    sentence = f"{kind('Sentence')}VOui\naI0\naVassertive\na({token}taNab."
    expected = Sentence("Oui", 0, "assertive", (Token("Oui", 0, 3, *[None] * 5),))
    assert pickle.loads(sentence.encode()) == expected


def test_they_are_freed(french):
    def blocks_after(calls):
        for _ in range(calls):
            french.phonemize(TEXT)
        gc.collect()
        return sys.getallocatedblocks()

    before = blocks_after(10)
    assert blocks_after(1000) - before < 500
