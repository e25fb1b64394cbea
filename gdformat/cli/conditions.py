"""The condition of --where: comparisons joined by `and`. It is parsed, and never evaluated as code."""

import operator
import re
from collections.abc import Callable
from typing import Any

from gdformat.model.answer import Fact, FactTypes
from gdformat.model.errors import MalformedError
from gdformat.model.spelling import respelled, suggestion

_COMPARISON = re.compile(r"\s*([A-Za-z][\w-]*)\s*(==|!=|<=|>=|=|<|>)\s*([^\s=<>!]\S*)\s*")
_OPERATORS: dict[str, Callable[[Any, Any], bool]] = {
    "=": operator.eq,
    "==": operator.eq,
    "!=": operator.ne,
    "<": operator.lt,
    "<=": operator.le,
    ">": operator.gt,
    ">=": operator.ge,
}
_TRUTHS = {"yes": True, "true": True, "no": False, "false": False}


class Condition:
    def __init__(self, text: str, types: FactTypes) -> None:
        self._comparisons = [_comparison(part, types) for part in re.split(r"(?<=\s)and(?=\s)", text)]
        self.names = list(dict.fromkeys(name for name, _, _ in self._comparisons))

    def holds(self, fact_of: Callable[[str], Fact]) -> bool | None:
        """None if what was left undecided could make it either."""
        outcome: bool | None = True
        for name, sign, value in self._comparisons:
            holds = _compare(fact_of(name), sign, value)
            if holds is False:
                return False
            outcome = outcome and holds
        return outcome


def _compare(fact: Fact, sign: str, value: Any) -> bool | None:
    test = _OPERATORS[sign]
    if isinstance(fact, range):
        outcomes = {test(each, value) for each in (fact[0], fact[-1], value) if each in fact}
        return outcomes.pop() if len(outcomes) == 1 else None
    if isinstance(fact, frozenset):  # Several values, or none.
        return value not in fact if sign == "!=" else any(test(each, value) for each in fact)
    return None if fact is None else test(fact, value)


def _comparison(text: str, types: FactTypes) -> tuple[str, str, object]:
    if (found := _COMPARISON.fullmatch(text)) is None:
        raise _fault(f"{text.strip()!r} is not like width=2; it has =, !=, <, <=, > and >=, joined by `and`")
    written, sign, word = found.groups()
    name = next((name for name in types if respelled(name) == respelled(written)), None)
    if name is None:
        raise _fault(f"this answer has no {written!r}, only {', '.join(types)}{suggestion(written, types)}")
    if types[name] is int:
        if not re.fullmatch(r"-?[0-9]{1,4000}", word):
            raise _fault(f"{name} is a whole number, not {word!r}")
        return name, sign, int(word)
    if sign[0] in "<>":
        raise _fault(f"{name} is no number, and takes only = and !=")
    if types[name] is bool and word.lower() not in _TRUTHS:
        raise _fault(f"{name} is yes or no, not {word!r}")
    if types[name] is bool:
        return name, sign, _TRUTHS[word.lower()]
    word = word.strip("\"'")
    if isinstance(words := types[name], tuple) and word not in words:
        raise _fault(f"{name} is never {word!r}, only {', '.join(words)}{suggestion(word, words)}")
    return name, sign, word


def _fault(message: str) -> MalformedError:
    return MalformedError("usage", f"--where: {message}")
