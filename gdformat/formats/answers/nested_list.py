"""The rank decompositions of quizx and pyzx: nested pairs with vertices as leaves."""

import re

from gdformat.formats.answers.brackets import LEAF, parse_nested, walk_nested
from gdformat.formats.answers.lines import Lines
from gdformat.formats.answers.outline import Outline
from gdformat.formats.answers.python_text import take_bracketed
from gdformat.model.limits import Limits

_CLOSING = re.compile(r"\]")


def read(lines: Lines) -> Outline | None:
    text = take_bracketed(lines)
    if text is None:
        return None
    outline = Outline("rank-decomposition", "names", lines.limits)
    if "".join(text.split()) not in ("[]", "None", "null"):
        parse_nested(text, lambda at: ("", _CLOSING, at + 1) if text.startswith("[", at) else None, outline, lines)
    return outline


def of_object(answer: object, limits: Limits) -> Outline:
    outline = Outline("rank-decomposition", "names", limits)
    if answer is not None and not (isinstance(answer, list) and not answer):
        walk_nested(answer, lambda item: ("" if isinstance(item, list) else LEAF, item), outline)
    return outline
