"""The formulas that ship with the package, each under a name that no formula could be."""

from importlib.resources import files

from gdformat.model.errors import MalformedError
from gdformat.model.messages import Mention, Message
from gdformat.model.spelling import respelled, suggestion


def shipped_formulas() -> dict[str, str]:
    paths = sorted(files("gdformat").joinpath("formulas").iterdir(), key=lambda path: path.name)
    return {path.name.removesuffix(".mso"): path.read_text(encoding="utf-8") for path in paths}


def formula_text(given: str) -> str:
    """A shipped formula is written into certificates without its comment and line breaks."""
    if given in ("true", "false") or not given.replace("-", "").replace("_", "").isalnum():
        return given
    shipped, given = shipped_formulas(), respelled(given)
    if given not in shipped:
        message = Message("{} takes a formula or one of {}; not {!r}", Mention("formula"), ", ".join(shipped), given)
        raise MalformedError("usage", message + suggestion(given, shipped))
    words = " ".join(line for line in shipped[given].splitlines() if not line.startswith("#")).split()
    return " ".join(words).replace("( ", "(").replace(" )", ")")
