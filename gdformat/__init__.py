"""Certified graph decompositions.

>>> import gdformat, networkx
>>> result = gdformat.decompose("modular", networkx.path_graph("abc"))
>>> result.tree.root.type
'series'
>>> gdformat.verify(result.to_json()).verdict
'valid'

The names in `__all__` are the public API. Everything else is private.
"""

from importlib import import_module
from typing import TYPE_CHECKING

__version__ = "1.1.0"

if TYPE_CHECKING:
    from gdformat.api.archive import Archive as Archive
    from gdformat.api.certify import certify as certify
    from gdformat.api.classify import classify as classify
    from gdformat.api.conform import conform_checker as conform_checker, conform_solver as conform_solver
    from gdformat.api.convert import convert as convert
    from gdformat.api.draw import draw as draw
    from gdformat.api.files import read as read, read_all as read_all, write as write
    from gdformat.api.inspect import Inspection as Inspection, inspect as inspect
    from gdformat.api.isomorphism import canon as canon, iso as iso
    from gdformat.api.nlc import (
        candidate_labelings as candidate_labelings,
        candidate_labellings as candidate_labellings,
        rho_free_decomposition as rho_free_decomposition,
        s_cuts as s_cuts,
    )
    from gdformat.api.pc import ColumnOrders as ColumnOrders
    from gdformat.api.solve import decompose as decompose, recognize as recognize, solve as solve
    from gdformat.api.split import SplitTree as SplitTree, lexbfs as lexbfs
    from gdformat.api.verify import verify as verify
    from gdformat.model.errors import (
        DroppedDataWarning as DroppedDataWarning,
        GdformatError as GdformatError,
        LimitError as LimitError,
        MalformedError as MalformedError,
        UnsupportedError as UnsupportedError,
    )
    from gdformat.model.limits import Limits as Limits
    from gdformat.model.verdict import RefutedError as RefutedError, Verdict as Verdict
    from gdformat.results.classification import Classification as Classification
    from gdformat.results.public import *  # noqa: F403
    from gdformat.results.result import Result as Result

# Each name loads on first use, so that checking a certificate does not wait for the algorithms.
_HOMES = {
    "api.archive": ("Archive",),
    "api.certify": ("certify",),
    "api.classify": ("classify",),
    "api.conform": ("conform_checker", "conform_solver"),
    "api.convert": ("convert",),
    "api.draw": ("draw",),
    "api.files": ("read", "read_all", "write"),
    "api.inspect": ("Inspection", "inspect"),
    "api.isomorphism": ("canon", "iso"),
    "api.nlc": ("candidate_labelings", "candidate_labellings", "rho_free_decomposition", "s_cuts"),
    "api.pc": ("ColumnOrders",),
    "api.solve": ("decompose", "recognize", "solve"),
    "api.split": ("SplitTree", "lexbfs"),
    "api.verify": ("verify",),
    "model.errors": ("DroppedDataWarning", "GdformatError", "LimitError", "MalformedError", "UnsupportedError"),
    "model.limits": ("Limits",),
    "model.verdict": ("RefutedError", "Verdict"),
    "results.result": ("Result",),
    "results.classification": ("Classification",),
}


def _results() -> dict[str, object]:
    return {name: each for name, each in vars(import_module("gdformat.results.public")).items() if name[0] != "_"}


def _load(name: str) -> object:
    for module, names in _HOMES.items():
        if name in names:
            return getattr(import_module(f"gdformat.{module}"), name)
    if name == "__all__":
        return sorted([*_results(), *(name for names in _HOMES.values() for name in names)])
    if name.endswith("Result") and name in _results():
        return _results()[name]
    raise AttributeError(f"module 'gdformat' has no attribute {name!r}")


if not TYPE_CHECKING:  # Or a type checker would accept any name.
    __getattr__ = _load

    def __dir__() -> list[str]:
        return [*_load("__all__"), "__version__"]
