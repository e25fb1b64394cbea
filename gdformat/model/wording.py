"""The parts of which the subjects make their statements."""

from collections.abc import Sequence

from msgspec import UNSET

_MOST_NUMBERS = 12


def decided(decision: object, yes: str, no: str) -> str:
    if decision is UNSET:
        return f"It is left open whether {yes}"
    sentence = yes if decision else no
    return sentence[0].upper() + sentence[1:]


def between(lower: object, upper: object) -> str:
    if lower is UNSET:
        return "left open" if upper is UNSET else f"at most {upper}"
    if upper is UNSET:
        return f"at least {lower}"
    return str(lower) if lower == upper else f"between {lower} and {upper}"


def listed(numbers: Sequence[object]) -> str:
    texts = [text if len(text) <= 20 else f"{text[:20]}…" for text in map(str, numbers[:_MOST_NUMBERS])]
    return ", ".join(texts + ["…"] * (len(numbers) > _MOST_NUMBERS)) or "none"


def counted(count: object, one: str, many: str) -> str:
    return f"{count} {one if count == 1 else many}"
