from fst.training.rewrite_learning import Word, learn_rewrites

CLASSES = dict.fromkeys("aeio", "V") | dict.fromkeys("lmprstz", "C")


def learned(pairs, category=""):
    words = [Word(old, new, category, 1.0) for old, new in map(str.split, pairs.split(","))]
    rules = learn_rewrites(words, CLASSES, "C", least_gain=1.5, least=2)
    return [(rule.symbol, rule.after, rule.before, rule.category, rule.result) for rule in rules]


def test_a_context_is_as_general_as_the_words_allow():
    voiced = "rose roze,misa miza,paso pazo,tesi tezi"
    assert learned(f"{voiced},sol sol,sale sale,pas pas,mis mis,arse arse,iste iste") == [
        ("s", "V", "V", "", "z")
    ]


def test_one_odd_word_makes_no_rule():
    assert learned("rose roze,misa misa,paso paso") == []


def test_a_change_seen_in_one_category_stays_in_it():
    assert learned("pat pet,mal mel", "raised") == [("a", "", "", "raised", "e")]
