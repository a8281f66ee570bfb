"""Opens and closes clauses, and gives each phrase its function: a stack machine of bounded depth.

A clause stays open until a phrase turns up that an outer clause lacks: its verb, after a relative
clause, or its subject, after a fronted clause. At the greatest depth a new clause replaces the
current one, so that a chain of final clauses can be of any length.
"""

from typing import NamedTuple

from fst.en.chunks.attachment import ATTACHMENTS
from fst.en.chunks.phrases import FINITE_PHRASES, NONFINITE_PHRASES, NOUN_PHRASES
from fst.stages import scan
from fst.tiers import NULL, Tier

DEEPEST = 3
DEPTHS = tuple(str(depth) for depth in range(DEEPEST + 1))
CLAUSES = (NULL, *ATTACHMENTS)
RESUMED = "resumed"  # No clause starts here, but an outer one goes on.
FUNCTIONS = (NULL, "subject", "predicate", "link", *ATTACHMENTS)

# How far a clause has got.
NO_SUBJECT = "no subject"
NO_VERB = "no verb"
INVERTED = "inverted"  # an auxiliary or `for`, then no subject yet
INVERTED_NO_VERB = "inverted, no verb"  # so a verb that is not finite will do
FINITE = "finite"
NONFINITE = "nonfinite"
COMPLETE = (FINITE, NONFINITE)


class Stack(NamedTuple):
    outer: tuple[str, ...] = ()  # each NO_SUBJECT, NO_VERB or FINITE, from the main clause in
    current: str = NO_SUBJECT

    @property
    def awaited(self) -> str:
        """What the nearest unfinished outer clause lacks, or FINITE if there is none."""
        return next((each for each in reversed(self.outer) if each != FINITE), FINITE)

    def push(self, state: str) -> "Stack":
        if len(self.outer) == DEEPEST:
            return Stack(self.outer, state)
        left = {NONFINITE: FINITE, INVERTED: NO_SUBJECT, INVERTED_NO_VERB: NO_VERB}
        return Stack((*self.outer, left.get(self.current, self.current)), state)

    def close(self) -> "Stack":
        """Go back to the nearest unfinished outer clause, or else to the main clause."""
        if not self.outer:
            return self
        depth = max((at for at, each in enumerate(self.outer) if each != FINITE), default=0)
        return Stack(self.outer[:depth], self.outer[depth])

    def now(self, state: str) -> "Stack":
        return Stack(self.outer, state)


class Move(NamedTuple):
    stack: Stack
    function: str = NULL
    opens: str = NULL  # the function of the clause that starts here, or RESUMED


class Place(NamedTuple):
    """A label of the `parse` tier."""

    depth: str
    clause: str
    function: str

    @staticmethod
    def of(label: str) -> "Place":
        return Place(*label.split("/"))


def clauses(constituent: Tier, attachment: Tier) -> Tier:
    """Each token's `Place`. Only the first token of a phrase has a function."""
    return scan("parse", [constituent, attachment], _step, Stack())


def _step(stack: Stack, constituent: str, attachment: str) -> tuple[Stack, str]:
    move = _move(stack, constituent, attachment)
    return move.stack, f"{len(move.stack.outer)}/{move.opens}/{move.function}"


def _move(stack: Stack, constituent: str, attachment: str) -> Move:
    if constituent in ("inside", "quote", "end"):
        return Move(stack)
    if constituent == "stop":
        return Move(Stack(), opens="coordinate")
    if constituent == "comma":
        return Move(stack.close() if stack.current in COMPLETE else stack)
    if constituent in NOUN_PHRASES:
        return _noun_phrase(stack, constituent, attachment)
    if constituent in FINITE_PHRASES:
        return _finite_verb(stack, constituent, attachment)
    if constituent in NONFINITE_PHRASES:
        return _nonfinite_verb(stack, constituent, attachment)
    if constituent == "Link.conjunction":
        return _conjunction(stack, attachment)
    if constituent.startswith("Link"):
        return _link(stack, constituent, attachment)
    if stack.current == INVERTED or (stack.current == INVERTED_NO_VERB and constituent == "AdjP"):
        # The auxiliary was the clause's own verb.
        return Move(stack if constituent.startswith("AdvP") else stack.now(FINITE), attachment)
    fronted = stack.current == NO_SUBJECT and attachment != "noun-complement"
    return Move(stack, "adjunct" if fronted else attachment)


def _noun_phrase(stack: Stack, constituent: str, attachment: str) -> Move:
    nominative = constituent == "NP.nominative"
    if stack.current in (NO_SUBJECT, INVERTED):
        if constituent == "NP.time":
            return Move(stack, "adjunct")
        return Move(
            stack.now(NO_VERB if stack.current == NO_SUBJECT else INVERTED_NO_VERB), "subject"
        )
    # The verb after a full noun phrase may be the one that an open clause is waiting for.
    taken = stack.awaited == NO_VERB or (stack.current == NO_VERB and attachment == "complement")
    starts_clause = nominative or (constituent == "NP.subject" and not taken)
    if not starts_clause or attachment in ("conjunct", "noun-complement"):
        function = {"bare-complement": "complement", "coordinate": "adjunct"}
        return Move(stack, function.get(attachment, attachment))
    if (
        attachment != "bare-complement"
        and stack.current in COMPLETE
        and stack.awaited == NO_SUBJECT
    ):
        # A fronted gerund or infinitive, with its object, may be the subject itself.
        if stack.current == NONFINITE and attachment == "complement" and not nominative:
            return Move(stack, attachment)
        return Move(stack.close().now(NO_VERB), "subject", RESUMED)
    if attachment in ("coordinate", "adjunct"):
        return Move(stack.now(NO_VERB), "subject", "coordinate")
    return Move(stack.push(NO_VERB), "subject", attachment)


def _finite_verb(stack: Stack, constituent: str, attachment: str) -> Move:
    if stack == Stack() and constituent == "VP.auxiliary":
        return Move(stack.now(INVERTED), "predicate")
    reduced = constituent == "VP.reduced" and attachment == "modifier"
    if reduced and stack.current == NO_VERB and stack.awaited != NO_VERB:
        return Move(stack.push(NONFINITE), "predicate", "modifier")
    if stack.current not in COMPLETE:
        return Move(stack.now(FINITE), "predicate")
    if stack.awaited != FINITE:
        return Move(stack.close().now(FINITE), "predicate", RESUMED)
    return Move(stack.close().now(FINITE), "predicate", "coordinate")


def _nonfinite_verb(stack: Stack, constituent: str, attachment: str) -> Move:
    if stack.current in (INVERTED, INVERTED_NO_VERB):
        return Move(stack.now(FINITE), "predicate")
    if stack.current not in COMPLETE and constituent == "VP.base":
        return Move(stack.now(FINITE), "predicate")
    # The base form is spelled like the present, and is the missing verb if nothing governs it.
    if constituent == "VP.base" and attachment == "adjunct" and stack.awaited != FINITE:
        return Move(stack.close().now(FINITE), "predicate", RESUMED)
    if stack.current == NO_SUBJECT and stack.outer:
        return Move(stack.now(NONFINITE), "predicate")
    return Move(stack.push(NONFINITE), "predicate", attachment)


def _conjunction(stack: Stack, attachment: str) -> Move:
    if attachment != "coordinate" or stack.current not in COMPLETE:
        return Move(stack, "link")
    if not stack.outer:
        return Move(Stack(), "link", "coordinate")
    return Move(stack.now(NO_SUBJECT), "link", "coordinate")


def _link(stack: Stack, constituent: str, attachment: str) -> Move:
    asks = constituent in ("Link.question", "Link.wh", "Link.relative")
    if asks and stack.current == NO_SUBJECT:
        return Move(stack, "link")
    return Move(
        stack.push(INVERTED if constituent == "Link.for" else NO_SUBJECT), "link", attachment
    )
