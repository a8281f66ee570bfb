"""The look-ahead that settles `le`, `la`, `les`, `l'`, `leur` and `en` (LIMSI section 2.1).

It runs after the heuristics, which is how heuristics 1 to 3 take priority over it.
"""

from fst.ambiguity import Select
from fst.fr.papers.limsi import tags
from fst.fr.papers.limsi.predicates import CONJUGATED, Words
from fst.rules import rules
from fst.tiers import Tier


def clitics(classes: Tier) -> Tier:
    words = Words(classes)
    verb = words.are(*CONJUGATED, "infinitive", "gerund", "presentative")
    transitive = verb - words.having(tags.INTRANSITIVE)
    leur = words.det_p & words.may_be("nominal-pronoun")
    entries = [
        Select(
            "det-p-before-transitive-verb",
            "object",
            on=words.det_p,
            before=transitive,
            example="Paul <les/PRON> attend",
        ),
        Select(
            "det-p-before-pronoun-and-verb",
            "object",
            on=words.det_p,
            before=words.may_be("object") + transitive,
            example="Paul <le/PRON> leur dira",
        ),
        Select(
            "euphonic-l-before-on",
            "object",
            on=words.det_p,
            before=words.must_be("subject"),
            example="si <l'/PRON>on veut",
        ),
        Select(
            "leur-before-any-verb",
            "object",
            on=leur,
            before=verb,
            example="cela <leur/PRON> plaira",
        ),
        Select(
            "en-before-conjugated-verb",
            "object",
            on=words.en,
            before=words.are(*CONJUGATED),
            example="Paul <en/PRON> prendra",
        ),
        Select(
            "en-after-object-pronoun",
            "object",
            on=words.en,
            after=words.must_be("object"),
            example="il faut m'<en/PRON> parler",
        ),
    ]
    return rules("limsi.clitics", entries, classes)
