"""Every rule of every grammar fires on its own example, and gives the result that it shows."""

import importlib

import pytest

from build import LANGUAGES
from support.rule_examples import MARK, examples_of, fault_of
from troncon.archives import far_path
from troncon.engines.reference.engine import ReferenceEngine


@pytest.mark.parametrize("language", LANGUAGES)
def test_each_rule_fires_on_its_example(language):
    faults = {}
    for grammar in importlib.import_module(f"fst.{language}.grammars").GRAMMARS:
        engine = ReferenceEngine(str(far_path(language)), grammar.name)
        # A rule that several grammars share is tried in the first, which is the default.
        for (place, rule, text), stages in examples_of(grammar.compile()).items():
            if (place, rule) not in faults:
                shows_result = any(mark[2] for mark in MARK.finditer(text))
                fault = fault_of(engine, rule, text, stages)
                faults[place, rule] = fault if shows_result else "its example shows no result"
    assert faults
    assert {rule: fault for rule, fault in faults.items() if fault} == {}
