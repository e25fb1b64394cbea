"""The tree automaton of a formula, built only where a run needs it.

A state says what a labelled graph, with some vertices and sets chosen in it, can still contribute to the formula. It is
TRUE or FALSE as soon as nothing outside can change the outcome, as in Kneis, Langer and Rossmanith, "Courcelle's
theorem: a game-theoretic approach" (2011). States are numbered, so equal ones merge, and a quantifier keeps no choice
that another outdoes. Their number depends on the formula and the width alone, though by a tower of exponentials at
worst.
"""

from abc import ABC, abstractmethod
from collections.abc import Iterable

from gdformat.algorithms.optimisation.programmes.bottom_up import Meter
from gdformat.algorithms.rank.parsing import Operator
from gdformat.model.logic.formula import Formula, is_set

FALSE, TRUE = 0, 1
_OPEN = 2  # An atom none of whose vertices has been chosen.
_BYTES_OF_A_TRANSITION = 150


class Automaton(ABC):
    def __init__(self, formula: Formula, meter: Meter) -> None:
        self.names = formula.names
        self.free = formula.free
        self.parts = [automaton_of(part, meter) for part in formula.parts]
        self.meter = meter
        self._contents: list[tuple[int, ...]] = [(), ()]  # By state, the states of the parts that make it up.
        self._numbers: dict[tuple[int, ...], int] = {}
        self._leaves: dict[tuple[int, frozenset[str]], int] = {}
        self._merged: dict[tuple[Operator, int, int], int] = {}
        self._order: dict[tuple[int, int], bool] = {}

    def leaf(self, label: int, here: frozenset[str]) -> int:
        """`here` has the vertex variables that are this vertex, and the set variables that hold it."""
        key = label, here & self.free
        if key not in self._leaves:
            self._charge(1)
            self._leaves[key] = self._leaf(*key)
        return self._leaves[key]

    def merge(self, operator: Operator, left: int, right: int) -> int:
        if left <= TRUE or right <= TRUE:
            return min(left, right)
        state = self._merged.get((operator, left, right))
        if state is None:
            self._charge(1)
            state = self._merged[operator, left, right] = self._merge(operator, left, right)
        return state

    def holds(self, state: int) -> bool:
        """If there is nothing outside."""
        return state == TRUE if state <= TRUE else self._holds(state)

    def implies(self, state: int, other: int) -> bool:
        """True only if whatever completes the first state to a model does so for the other."""
        if state == other or state <= TRUE or other <= TRUE:
            return state in (other, FALSE) or other == TRUE
        known = self._order.get((state, other))
        if known is None:
            if isinstance(self, _And):  # Its parts remember, which is enough.
                return self._implies(state, other)
            self._charge(1)
            known = self._order[state, other] = self._implies(state, other)
        return known

    def best_of(self, states: Iterable[int]) -> list[int]:
        """Without those that imply another."""
        kept: list[int] = []
        for state in sorted(set(states)):
            self.meter.spend(1 + len(kept) // 2)
            if state != FALSE and not any(self.implies(state, other) for other in kept):
                kept = [other for other in kept if not self.implies(other, state)]
                kept.append(state)
        return kept

    def _number(self, content: tuple[int, ...]) -> int:
        if content not in self._numbers:
            self._charge(1 + len(content) // 16)
            self._numbers[content] = len(self._contents)
            self._contents.append(content)
        return self._numbers[content]

    def _charge(self, transitions: int) -> None:
        self.meter.held += transitions * _BYTES_OF_A_TRANSITION
        self.meter.spend(2)

    @abstractmethod
    def _leaf(self, label: int, here: frozenset[str]) -> int: ...

    def _merge(self, operator: Operator, left: int, right: int) -> int:
        return _OPEN

    def _holds(self, state: int) -> bool:
        raise AssertionError("an atom is decided once its vertices are chosen")

    def _implies(self, state: int, other: int) -> bool:
        return False


class _Member(Automaton):
    def _leaf(self, label: int, here: frozenset[str]) -> int:
        return int(self.names[1] in here) if self.names[0] in here else _OPEN


class _Equal(Automaton):
    def _leaf(self, label: int, here: frozenset[str]) -> int:
        return int(here == self.free) if here else _OPEN


class _Edge(Automaton):
    """With one end chosen, the state is 2 + twice its label, and 1 more for the head."""

    def _leaf(self, label: int, here: frozenset[str]) -> int:
        if not here:
            return _OPEN
        return FALSE if here == self.free or not label else _OPEN + 2 * label + (self.names[1] in here)

    def _merge(self, operator: Operator, left: int, right: int) -> int:
        (a, left_is_head), (b, right_is_head) = divmod(left - _OPEN, 2), divmod(right - _OPEN, 2)
        if a and b:
            return operator.returns(a, b) if left_is_head else operator.leads(a, b)
        label = operator.left[a] | operator.right[b]
        return FALSE if (a or b) and not label else _OPEN + 2 * label + left_is_head + right_is_head


class _Not(Automaton):
    """Its part's states, with TRUE and FALSE swapped."""

    def _leaf(self, label: int, here: frozenset[str]) -> int:
        state = self.parts[0].leaf(label, here)
        return state ^ (state <= TRUE)

    def merge(self, operator: Operator, left: int, right: int) -> int:
        if left <= TRUE or right <= TRUE:
            return min(left, right)
        state = self.parts[0].merge(operator, left, right)
        return state ^ (state <= TRUE)

    def _holds(self, state: int) -> bool:
        return not self.parts[0].holds(state)

    def _implies(self, state: int, other: int) -> bool:
        return self.parts[0].implies(other, state)


class _And(Automaton):
    """A state for each part."""

    decisive = FALSE

    def _leaf(self, label: int, here: frozenset[str]) -> int:
        return self._of([part.leaf(label, here) for part in self.parts])

    def _merge(self, operator: Operator, left: int, right: int) -> int:
        triples = zip(self.parts, self._contents[left], self._contents[right], strict=True)
        return self._of([part.merge(operator, one, other) for part, one, other in triples])

    def _of(self, states: list[int]) -> int:
        if self.decisive in states:
            return self.decisive
        return self.decisive ^ 1 if max(states, default=TRUE) <= TRUE else self._number(tuple(states))

    def _outcomes(self, state: int) -> list[bool]:
        return [part.holds(each) for part, each in zip(self.parts, self._contents[state], strict=True)]

    def _holds(self, state: int) -> bool:
        return all(self._outcomes(state))

    def _implies(self, state: int, other: int) -> bool:
        for part, one, two in zip(self.parts, self._contents[state], self._contents[other], strict=True):
            if one != two and not part.implies(one, two):
                return False
        return True


class _Or(_And):
    decisive = TRUE

    def _holds(self, state: int) -> bool:
        return any(self._outcomes(state))


class _Equivalent(_And):
    def _of(self, states: list[int]) -> int:
        return int(states[0] == states[1]) if max(states) <= TRUE else self._number(tuple(states))

    def _holds(self, state: int) -> bool:
        return len(set(self._outcomes(state))) == 1

    def _implies(self, state: int, other: int) -> bool:
        return False


class _SomeSet(Automaton):
    """The body's states for the choices of the set."""

    def _leaf(self, label: int, here: frozenset[str]) -> int:
        return self._of([self.parts[0].leaf(label, each) for each in (here, here.union(self.names))])

    def _merge(self, operator: Operator, left: int, right: int) -> int:
        body, theirs = self.parts[0], self._contents[right]
        self.meter.spend(len(self._contents[left]) * len(theirs))
        return self._of([body.merge(operator, one, other) for one in self._contents[left] for other in theirs])

    def _of(self, states: list[int]) -> int:
        best = self.parts[0].best_of(states)
        return TRUE if TRUE in best else self._number(tuple(best)) if best else FALSE

    def _holds(self, state: int) -> bool:
        return any(map(self.parts[0].holds, self._contents[state]))

    def _implies(self, state: int, other: int) -> bool:
        return _covered(self.parts[0], self._contents[state], self._contents[other])


class _SomeVertex(Automaton):
    """The body's state if the vertex lies outside, and then its states for the choices inside."""

    def _leaf(self, label: int, here: frozenset[str]) -> int:
        body = self.parts[0]
        return self._of(body.leaf(label, here), [body.leaf(label, here.union(self.names))])

    def _merge(self, operator: Operator, left: int, right: int) -> int:
        body = self.parts[0]
        (not_left, *on_left), (not_right, *on_right) = self._contents[left], self._contents[right]
        inside = [body.merge(operator, one, not_right) for one in on_left]
        inside += [body.merge(operator, not_left, other) for other in on_right]
        return self._of(body.merge(operator, not_left, not_right), inside)

    def _of(self, outside: int, inside: list[int]) -> int:
        best = self.parts[0].best_of(inside)
        return TRUE if TRUE in best else self._number((outside, *best)) if best or outside != FALSE else FALSE

    def _holds(self, state: int) -> bool:
        return any(map(self.parts[0].holds, self._contents[state][1:]))

    def _implies(self, state: int, other: int) -> bool:
        ours, theirs = self._contents[state], self._contents[other]
        return self.parts[0].implies(ours[0], theirs[0]) and _covered(self.parts[0], ours[1:], theirs[1:])


def _covered(body: Automaton, states: tuple[int, ...], others: tuple[int, ...]) -> bool:
    body.meter.spend(len(states) * len(others) // 4)
    return all(any(body.implies(state, other) for other in others) for state in states)


_CLASSES: dict[str, type[Automaton]] = {
    "in": _Member,
    "=": _Equal,
    "edge": _Edge,
    "not": _Not,
    "and": _And,
    "or": _Or,
    "<->": _Equivalent,
}


def automaton_of(formula: Formula, meter: Meter) -> Automaton:
    if formula.connective == "exists":
        return (_SomeSet if is_set(formula.names[0]) else _SomeVertex)(formula, meter)
    return _CLASSES[formula.connective](formula, meter)
