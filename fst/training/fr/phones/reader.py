"""The letter-to-sound stages, without their FSTs."""

from fst.compiler.rewriting import Rewrite, Rewriter
from fst.fr.phones.alphabet import ALPHABET, MARKS
from fst.fr.phones.rule_tables import origin_rules, sound_rules


class Reader:
    def __init__(self) -> None:
        self._origins = Rewriter(origin_rules(), ALPHABET)
        self._sounds = Rewriter(sound_rules(), ALPHABET)

    def marked(self, form: str, reading: str) -> str:
        origins = self._origins.fired(form + MARKS[reading])
        return form + next((rule.output for rule in origins), MARKS[reading])

    def rules(self, form: str, reading: str) -> list[Rewrite]:
        return list(self._sounds.fired(self.marked(form, reading)))

    def phones(self, form: str, reading: str) -> str:
        return "".join(rule.output for rule in self.rules(form, reading))
