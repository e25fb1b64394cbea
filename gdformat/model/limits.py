"""Limits on the size of an input and on the checker's own searches."""

from numbers import Integral

import msgspec
from msgspec.structs import force_setattr

from gdformat.model.errors import LimitError
from gdformat.model.messages import Flag, Message

MAX_INDEX = 2**31 - 1
_CEILING = 10**9  # Twice this still indexes a C int array.


class Limits(msgspec.Struct, frozen=True, kw_only=True):
    """What one input may hold. `steps` is what the checker may spend on replaying one claim."""

    vertices: int = 20_000_000
    edges: int = 100_000_000
    nesting: int = 100
    size: int = 2**31
    steps: int = 20_000_000

    def __post_init__(self) -> None:
        for name in self.__struct_fields__:
            if isinstance(value := getattr(self, name), Integral):  # Those of numpy would overflow.
                force_setattr(self, name, int(value))

    def admit_vertices(self, count: int, noun: str = "vertices") -> None:
        if count > self.vertices or count > _CEILING:
            raise _refusal(count, self.vertices, _CEILING, noun, "vertices")

    def admit_edges(self, count: int) -> None:
        if count > self.edges or count > _CEILING:
            raise _refusal(count, self.edges, _CEILING, "edges", "edges")

    def admit_nesting(self, depth: int) -> None:
        if depth > self.nesting or depth > 500:
            raise _refusal(depth, self.nesting, 500, "levels of nesting", "nesting")

    def admit_size(self, count: int) -> None:
        if count > self.size or count > 2**62:
            raise _refusal(count, self.size, 2**62, "bytes of text", "size")


DEFAULT_LIMITS = Limits()
WIDEST_LIMITS = Limits(vertices=_CEILING, edges=_CEILING, nesting=500, size=2**62)  # For what was admitted before.


def _refusal(count: int, limit: int, ceiling: int, noun: str, name: str) -> LimitError:
    advice = Message("{} raises the limit", Flag(f"max_{name}")) + f", but not past {ceiling:,}" * (count > ceiling)
    shown = f"{count:,}" if count < 10**30 else "more than 10^30"
    return LimitError(
        f"limit.{name}", Message("{} {}, over the limit of {:,}; {}", shown, noun, min(limit, ceiling), advice)
    )
