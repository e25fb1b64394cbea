"""Every guess about a text with no mark of its format is a named rule. docs/reading.md lists them in their order."""

from collections.abc import Callable, Iterable
from typing import Any

from gdformat.formats.faults import FileFault, excerpt, fault_at
from gdformat.formats.graphs.unmarked import unmarked_reader
from gdformat.formats.tables.layout import Layout
from gdformat.model.messages import Flag, Message, either

Step = Callable[[Layout], Layout | None]


class Rule:
    """Its step gives a layout that says more, gives None where it does not apply, or raises a doubt.

    The step's docstring is the rule's sentence. The example and the counter-example are read with `options`.
    """

    def __init__(self, step: Step, example: str, counter_example: str, options: dict[str, Any]) -> None:
        self.step = step
        self.name = step.__name__.replace("_", "-")
        self.sentence = " ".join((step.__doc__ or "").split())
        self.example = example
        self.counter_example = counter_example
        self.options = options


def rule(example: str, counter_example: str, **options: Any) -> Callable[[Step], Rule]:
    return lambda step: Rule(step, example, counter_example, options)


def applied(rules: Iterable[Rule], layout: Layout) -> Layout:
    for each in rules:
        try:
            found = each.step(layout)
        except FileFault as fault:
            fault.rule = fault.rule or each.name
            raise
        if found is not None:
            layout = found.having(rules=(*found.rules, each.name))
    return layout


def fits(format: str, layout: Layout) -> bool:
    """Whether that format's parser reads the text."""
    try:
        unmarked_reader(format)(layout.table.text, layout.options)
    except FileFault:
        return False
    return True


def doubt(what: str, *ways: Flag | str | None) -> FileFault:
    return FileFault("file.ambiguous", Message("{}; pass {}", what, either(*ways)))


def doubt_at(layout: Layout, offset: int, what: str, *ways: Flag | str | None) -> FileFault:
    """About one line, which is quoted before `what`."""
    text = layout.table.text
    return fault_at(text, offset, doubt(f"{excerpt(text, offset)} {what}", *ways).message, "file.ambiguous")


def way(keyword: str, value: object, when: str) -> Message:
    return Message("{} {}", Flag(keyword, value), when)


def passed_over(layout: Layout, offset: int, what: str) -> Message:
    return Message("passed over {} as {}", excerpt(layout.table.text, offset), what, code="passed-over")
