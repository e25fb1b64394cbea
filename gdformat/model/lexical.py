# cython: wraparound=False, initializedcheck=False
"""The rules that keep a JSON text from having two readings: no repeated key, only small integers. O(length).

This pass does not parse. It runs before msgspec, which finds every other fault of syntax.
"""

import msgspec

from gdformat.model.errors import MalformedError
from gdformat.model.limits import Limits


def check_lexical_rules(text: bytes, limits: Limits) -> None:
    keys: list[set[bytes] | None] = [None]  # The keys seen in each open object; None for an array.
    depth = 0
    deepest = 0
    at = 0
    end = len(text)
    while at < end:
        byte = text[at]
        begin = at
        at += 1
        if ord("0") <= byte <= ord("9") or byte == ord("-"):
            while at < end and ord("0") <= text[at] <= ord("9"):
                at += 1
            fractional = at < end and (text[at] == ord(".") or text[at] == ord("E") or text[at] == ord("e"))
            if fractional or byte == ord("-") or at - begin > 15:  # Any 15 digits are below 2^53.
                _check_number(text, begin, at, fractional)
        elif byte == ord("[") or byte == ord("{"):
            depth += 1
            if depth > deepest:
                limits.admit_nesting(depth)
                deepest = depth
                keys.append(None)
            keys[depth] = set() if byte == ord("{") else None
        elif (byte == ord("]") or byte == ord("}")) and depth > 0:
            depth -= 1
        elif byte == ord('"'):
            escaped = False
            while at < end and text[at] != ord('"'):
                if text[at] == ord("\\"):
                    escaped = True
                    at += 1
                at += 1
            at += 1
            close = at
            while at < end and text[at] <= ord(" "):
                at += 1
            seen = keys[depth]
            if at < end and text[at] == ord(":") and seen is not None:  # The string is a key.
                key = _unescaped(text, begin, close) if escaped else text[begin:close]
                if key in seen:
                    raise _fault(
                        "json.duplicate-key", f"the key {key[:60].decode(errors='replace')} is repeated", text, begin
                    )
                seen.add(key)


def _check_number(text: bytes, begin: int, end: int, fractional: bool) -> None:
    if fractional:
        raise _fault("json.number", "numbers are integers, written without a fraction or an exponent", text, begin)
    written = text[begin:end]
    if written == b"-0":
        raise _fault("json.number", "zero is written without a sign", text, begin)
    if written != b"-" and (len(written) > 17 or abs(int(written)) >= 2**53):
        raise _fault("json.number", "integers stay below 2^53; write larger ones as strings", text, begin)


def _unescaped(text: bytes, begin: int, end: int) -> bytes:
    try:
        return b'"' + msgspec.json.decode(text[begin:end], type=str).encode() + b'"'
    except (msgspec.DecodeError, UnicodeError):
        raise _fault("json.syntax", "a key is not a valid JSON string", text, begin) from None


def _fault(code: str, message: str, text: bytes, offset: int) -> MalformedError:
    return MalformedError(code, f"{message} ({describe_offset(text, offset)})")


def describe_offset(text: bytes, offset: int) -> str:
    """Where a byte lies in one document's text."""
    column = offset - text.rfind(b"\n", 0, offset)
    line = text.count(b"\n", 0, offset) + 1
    return f"column {column}" if line == 1 else f"line {line} of the document, column {column}"
