"""The tables of rules in docs/reading.md, from the rules themselves."""

from gdformat.formats.deciding.catalogue import RULES_BY_SUBJECT
from gdformat.model.messages import Flag

MARK = "<!-- `make generate` writes the rest of this page from the rules. -->\n"


def _shown(text):
    lines = text.replace("\t", "⇥").replace("|", "\\|").rstrip("\n").split("\n")
    return "<br>".join(f"`{line}`" if line else "" for line in lines)


def _row(rule):
    flags = "".join(f"<br>with `{Flag(*option)}`" for option in rule.options.items() if option[0] != "format")
    return f"| `{rule.name}` | {rule.sentence} | {_shown(rule.example)}{flags} | {_shown(rule.counter_example)} |\n"


def page(old):
    head = "| rule | says | applies to | not to |\n|---|---|---|---|\n"
    parts = [f"\n## {subject}\n\n{head}{''.join(map(_row, rules))}" for subject, rules in RULES_BY_SUBJECT.items()]
    return old.partition(MARK)[0] + MARK + "".join(parts)
