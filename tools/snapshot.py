"""Add to the record of what must keep working: `python -m tools.snapshot`. Nothing recorded is changed or removed."""

import inspect
import json
import random
from pathlib import Path

import networkx

import gdformat
from gdformat.archive.layout import VERSION
from gdformat.cli.catalogue import SUMMARIES, command_of
from gdformat.cli.parser import Parser
from gdformat.conform.report import Report
from gdformat.engine.catalogue import solver_of
from gdformat.engine.formulas import shipped_formulas
from gdformat.engine.keywords import READING_KEYWORDS
from gdformat.model.catalogue import KINDS, PROBLEMS
from gdformat.model.verdict import Claim
from gdformat.results.catalogue import view_class
from gdformat.results.obstruction import Obstruction
from gdformat.results.pc import PqTree
from gdformat.results.picture import Picture
from gdformat.results.view import View

ROOT = Path(__file__).resolve().parent.parent
FOLDER = ROOT / "tests" / "compatibility"
_NOT_FOR_USERS = ("_", "admit_", "of_")  # Members that only the package's own layers call.


def surface():
    """One line for each thing that a program may rely on."""
    lines = {f"formula {name}: {text!r}" for name, text in shipped_formulas().items()}
    for name in gdformat.__all__:
        lines |= _described(name, getattr(gdformat, name))
    for returned in _returned_classes():
        lines |= _members(returned.__name__, returned)
    for problem in PROBLEMS:
        form, start = problem.form, f"{problem.verb} {problem.word}"
        lines |= {f"{start}: claims {', '.join(form.claims)}"}
        lines |= {f"{start}: answer {field}" for field in form.answer.__struct_fields__}
        lines |= {f"{start}: keyword {name}" for name in form.parameters + solver_of(problem).options}
    for command in SUMMARIES:
        found = command_of(command)
        for action, (each, _) in getattr(found, "actions", {"": (found, "")}).items():
            lines |= _flags(f"gdformat {command} {action}".rstrip(), each)
    return lines | {f"reading keyword {name}" for name in READING_KEYWORDS}


def _returned_classes():
    views = [view for view in (view_class(kind.name) for kind in KINDS) if inspect.isclass(view)]
    nodes = [view._node_class for view in views if hasattr(view, "_node_class")]
    return [*views, *nodes, PqTree, Obstruction, Picture, Report, Claim]


def _described(name, thing):
    if not inspect.isclass(thing):
        return _parameters(name, thing)
    bases = {f"{name} is a {base.__name__}" for base in thing.__mro__[1:] if issubclass(base, BaseException)}
    is_made_by_users = name in ("Archive", "ColumnOrders", "Limits", "SplitTree")
    return {name} | bases | _members(name, thing) | (_parameters(name, thing) if is_made_by_users else set())


def _members(name, thing):
    lines = set()
    for member in set(dir(thing)).difference(dir(Exception), dir(View)):
        if not member.startswith(_NOT_FOR_USERS) and member not in ("at", "inside"):
            value = inspect.getattr_static(thing, member)
            lines |= _parameters(f"{name}.{member}", value) if inspect.isfunction(value) else {f"{name}.{member}"}
    return lines


def _parameters(name, function):
    lines = {name}
    for place, parameter in enumerate(inspect.signature(function).parameters.values()):
        by_place = parameter.kind in (parameter.POSITIONAL_ONLY, parameter.POSITIONAL_OR_KEYWORD)
        by_name = parameter.kind in (parameter.KEYWORD_ONLY, parameter.POSITIONAL_OR_KEYWORD)
        ways = [f"argument {place}"] * by_place + [f"keyword {parameter.name}"] * by_name
        is_plain = isinstance(parameter.default, bool | str | None)
        default = "" if parameter.default is parameter.empty else f" = {repr(parameter.default) if is_plain else '…'}"
        lines |= {f"{name}: {way}{default}" for way in ways if parameter.name != "self"}
    return lines


def _flags(name, command):
    command.add_arguments(parser := Parser(name))
    lines = {name}
    for each in (each for group in parser.groups for each in group.declared):
        takes_value = each.is_flag and each.how.get("action") in (None, "append")
        for flag in each.flags or [each.how.get("metavar") or each.names[0]]:
            values = each.how.get("choices") or ["VALUE" * takes_value]
            lines |= {f"{name} {flag} {value}".rstrip() for value in values}
    return lines


def _certificates():
    """The fixtures' verdicts as they stand, with their documents."""
    for entry in json.loads((ROOT / "fixtures" / "manifest.json").read_bytes())["fixtures"]:
        text = (ROOT / "fixtures" / entry["file"]).read_bytes()
        if entry["verdict"] in ("valid", "invalid") and "inputs" not in entry and len(text) < 1500:
            kept = {key: entry[key] for key in ("verdict", "code", "digest") if key in entry}
            yield json.dumps(kept | {"text": text.decode().strip()})


def _codes():
    rng = random.Random(1)
    for problem in PROBLEMS:
        found = 0
        while problem.verb == "canon" and found < 12:
            n = rng.randint(4, 8)
            if "matrix" in problem.form.kinds:
                rows = [sorted(rng.sample(range(n), rng.randrange(n))) for _ in range(4)]
                document = {"gdformat": 1, "kind": "matrix", "columns": n, "rows": rows}
            else:
                kind, member = ("digraph", "arcs") if problem.class_ == "digraph" else ("graph", "edges")
                drawn = networkx.gnp_random_graph(n, rng.uniform(0.2, 0.8), seed=rng, directed=kind == "digraph")
                if problem.class_ == "graph" and found % 2:  # Refinement alone does not order these.
                    drawn = networkx.random_regular_graph(3, n := 2 * n, seed=rng)
                document = {"gdformat": 1, "kind": kind, "n": n, member: list(drawn.edges)}
                document |= {"colours": [rng.randrange(2) for _ in range(n)]} if found % 3 == 2 else {}
            for class_ in (problem.class_, None)[: 1 + (found < 3)]:
                if code := gdformat.canon(document, class_).code:
                    found += class_ is not None
                    yield json.dumps({"class": class_, "code": code, "input": document})


def _multigraph_codes():
    rng = random.Random(2)
    for kind, member, class_ in (("multigraph", "edges", "graph"), ("multidigraph", "arcs", "digraph")) * 8:
        n = rng.randint(3, 7)
        pairs = [[0, 0], *([rng.randrange(n), rng.randrange(n)] for _ in range(2 * n))]
        document = {"gdformat": 1, "kind": kind, "n": n, member: pairs}
        document |= {"edge_colours": [rng.randint(-1, 2) for _ in pairs]} if rng.random() < 0.7 else {}
        document |= {"colours": [rng.randrange(2) for _ in range(n)]} if rng.random() < 0.4 else {}
        yield json.dumps({"class": class_, "code": gdformat.canon(document, class_).code, "input": document})


def _extend(name, lines):
    path = FOLDER / name
    recorded = path.read_text(encoding="utf-8").splitlines() if path.exists() else []
    path.write_text("".join(f"{line}\n" for line in dict.fromkeys([*recorded, *lines])), encoding="utf-8")


def _archive():
    """One file a layout, with a valid certificate of each problem."""
    path = FOLDER / f"archive-{VERSION}.db"
    if not path.exists():
        valid = [entry["text"] for entry in map(json.loads, _certificates()) if entry["verdict"] == "valid"]
        with gdformat.Archive(path) as archive:
            archive.add_all({json.loads(text)["problem"]: text for text in valid}.values())
            archive.export(path.with_suffix(".jsonl"))


if __name__ == "__main__":
    _extend("surface.txt", sorted(surface()))
    _extend("certificates.jsonl", _certificates())
    _extend("codes.jsonl", [*_codes(), *_multigraph_codes()])
    _archive()
