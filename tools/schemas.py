"""The JSON Schemas, from the model's records. Each file stands alone: it holds every definition that it uses."""

import json
import re

from gdformat.engine.schemas import schema_name
from gdformat.model.catalogue import KINDS, PROBLEMS
from gdformat.model.certificate import Reference, working_kind
from gdformat.model.form import Parameters
from gdformat.model.versions import VERSIONS
from tools.record_schemas import Definitions, closed_object

DIALECT = "https://json-schema.org/draft/2020-12/schema"


def schema_files():
    """File name → text."""
    files = {}
    for version in VERSIONS:
        schemas = {kind.name: _kind_schema(kind, version) for kind in KINDS}
        for name, schema in (schemas | {"certificate": _certificate_schema(version)}).items():
            head = {"$schema": DIALECT, "$id": f"urn:gdformat:{version}:{name}", "title": name}
            files[schema_name(name, version)] = _layout(head | schema)
    return files


def _kind_schema(kind, version):
    definitions = Definitions(version)
    schema = definitions.inline(kind.model)
    schema["properties"]["gdformat"] = {"const": version}
    used = definitions.all()
    return schema | {"required": ["gdformat", *schema["required"]]} | ({"$defs": used} if used else {})


def _certificate_schema(version):
    """A union with a member for each problem, which type generators can follow, as they cannot `if` and `then`.

    The inputs are described once, outside it, or a validator might go through a large graph for every member.
    """
    definitions = Definitions(version)
    kinds = [kind.model for kind in KINDS if any(working_kind(problem.form.kinds, kind.name) for problem in PROBLEMS)]
    inputs = {"type": "array", "items": {"anyOf": [definitions.refer(model) for model in (*kinds, Reference)]}}
    return {
        "description": "A problem, its inputs, an answer, and a witness that makes the answer easy to check.",
        "type": "object",
        "allOf": [
            {"type": "object", "properties": {"inputs": inputs}},
            {"anyOf": [_problem_schema(problem, definitions) for problem in PROBLEMS]},
        ],
        "$defs": definitions.all(),
    }


def _problem_schema(problem, definitions):
    form = problem.form
    known = definitions.inline(Parameters)["properties"]
    parameters = {"class": {"const": problem.class_}} if problem.class_ else {}
    parameters |= {name: known[name] for name in form.parameters}
    kinds = [*(kind.name for kind in KINDS if working_kind(form.kinds, kind.name)), "reference"]
    of_kind = {"type": "object", "properties": {"kind": {"enum": kinds}}, "required": ["kind"]}
    members = {
        "gdformat": {"const": definitions.version},
        "kind": {"const": "certificate"},
        "problem": {"const": problem.name},
        "parameters": closed_object(parameters, list(parameters)),
        "inputs": {"type": "array", "items": of_kind, "minItems": form.inputs, "maxItems": form.inputs},
        "answer": definitions.refer(form.answer),
        "witness": definitions.refer(form.witness),
        "meta": {"type": "object"},
    }
    required = ["gdformat", "kind", "problem", *["parameters"] * bool(parameters), "inputs", "answer"]
    name = re.sub("[^0-9A-Za-z]", "", f"{problem.class_ or ''} {problem.name} certificate".title())
    return definitions.define(name, closed_object(members, required))


def _layout(schema):
    """Indented, with each innermost array or object on one line where it fits."""

    def join(match):
        line = json.dumps(json.loads(match[0]), ensure_ascii=False)
        return line if len(line) <= 90 else match[0]

    text = json.dumps(schema, indent=2, ensure_ascii=False)
    return re.sub(r"[\[{]\n(?:[^\n\[\]{}]*\n)+ *[\]}]", join, text) + "\n"
