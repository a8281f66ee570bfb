from english import english_engine
from fst.en.grammars import GRAMMARS
from rule_examples import examples_of, fault_of


def test_each_rule_fires_on_its_example():
    examples = examples_of(GRAMMARS[0].compile())
    assert examples
    faults = {
        f"{place} {rule}": fault_of(english_engine("pynini"), rule, text, stages)
        for (place, rule, text), stages in examples.items()
    }
    assert {rule: fault for rule, fault in faults.items() if fault} == {}
