"""Each rule of reading applies to its example, not to its counter-example, and cannot be switched off unnoticed."""

import gc

import pytest

from gdformat.formats import ReadOptions
from gdformat.formats.deciding.catalogue import RULES
from gdformat.formats.deciding.decide import decide
from gdformat.formats.deciding.rules import Rule
from gdformat.formats.faults import FileFault
from gdformat.model.canonical import canonical_bytes
from tests.formats.advice import advised, outcomes
from tests.formats.samples import entries
from tests.shared import ROOT
from tools import reading_rules

each_rule = pytest.mark.parametrize("rule", RULES, ids=lambda rule: rule.name)


def rules_applied(text, options):
    try:
        return [name for layout in decide(text.encode(), ReadOptions(**options)) for name in layout.rules]
    except FileFault as fault:
        return [fault.rule]


def outcome(text, options):
    try:
        found = entries(text, **options)
    except IndexError:  # A parser was given a layout that lacks what it needs.
        return None
    return [(each.document and canonical_bytes(each.document), each.warning, str(each.error)) for each in found]


def test_every_rule_is_listed_once_and_has_a_sentence():
    assert sorted(rule.name for rule in RULES) == sorted(each.name for each in gc.get_objects() if type(each) is Rule)
    assert all(rule.sentence.endswith(".") for rule in RULES)


@each_rule
def test_the_example_and_the_counter_example(rule):
    assert rule.name in rules_applied(rule.example, rule.options)
    options = {name: value for name, value in rule.options.items() if name == "format"}
    assert rule.name not in rules_applied(rule.counter_example, options)


@each_rule
def test_it_cannot_be_switched_off_unnoticed(rule, monkeypatch):
    expected = outcome(rule.example, rule.options)
    monkeypatch.setattr(rule, "step", lambda layout: None)
    assert outcome(rule.example, rule.options) != expected


@each_rule
def test_its_advice_leads_to_an_input(rule):
    (entry, *_) = entries(rule.example, **rule.options)
    ways = advised(entry.error.message if entry.error else entry.warning)
    assert ways or entry.error is None or entry.error.code == "file.format"
    assert not ways or any(list(outcomes(rule.example, **rule.options | way)) for way in ways)


def test_the_page_of_rules_is_current():
    page = (ROOT / "docs" / "reading.md").read_text(encoding="utf-8")
    assert reading_rules.page(page) == page


def test_no_parser_of_tables_can_reach_a_rule():
    parsers = (ROOT / "gdformat" / "formats" / "tables").glob("*.py")
    assert [path.name for path in parsers if "deciding" in path.read_text(encoding="utf-8")] == []
