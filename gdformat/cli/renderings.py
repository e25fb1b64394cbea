"""What --to writes in place of a certificate: a picture, a table or a tree."""

from argparse import Namespace
from collections.abc import Callable, Iterable
from functools import partial
from itertools import chain, islice

from gdformat.cli.facts import fact_of, shown
from gdformat.cli.output import Output
from gdformat.cli.streams import Items
from gdformat.engine.certified import Certified
from gdformat.formats import Entry, Pause, entry_of
from gdformat.formats.tables.writers import csv_of
from gdformat.model.answer import Fact, Membership
from gdformat.model.errors import MalformedError
from gdformat.results.catalogue import result_of
from gdformat.results.tree import Tree

_LINES = ("graph6", "sparse6", "digraph6")


def looked_ahead(items: Items, options: Namespace) -> Items:
    """The same items, with `options.many` set. A picture is refused before any work if there are many."""
    first = list(islice((item for item in items if not isinstance(item, Pause)), 2))
    options.many = len(first) > 1
    if options.many and options.to != "csv":
        message = "a picture shows one input, and this is a second; pipe the certificates into `gdformat draw --pick K`"
        raise MalformedError("usage", message, place=entry_of(first[1][0]).place)
    if not options.many:
        options.jobs = None  # A table's own cells would not travel.
    return chain(first, items)


def header_of(names: Iterable[str]) -> bytes:
    return csv_of([["input", *names]])


def facts_as_csv(entry: Entry, names: Iterable[str], fact: Callable[[str], Fact], many: bool) -> bytes:
    """One row, under its own header unless it is one of `many`.

    An input goes by its own line, if that is all of it, and else by its place.
    """
    name = entry.text.decode().strip() if entry.text and entry.format in _LINES else entry.place
    row = csv_of([[name, *(shown(fact(name)) for name in names)]])
    return row if many else header_of(names) + row


def rendered(result: Certified, entry: Entry, facts: Iterable[str], options: Namespace, output: Output) -> bytes:
    if options.to == "newick":
        return _newick(result)
    if options.to != "csv":
        from gdformat.engine.pictures import WRITERS, picture_of_result

        return WRITERS[options.to](picture_of_result(result, options.verify)).encode()
    table = None if options.many else result_of(result)._csv()
    if table is not None and isinstance(result.answer, Membership) and result.answer.obstruction:
        output.warn(entry.place, "it is not a member, so the table lists an obstruction")
    return table or facts_as_csv(entry, facts, partial(fact_of, result), options.many)


def _newick(certified: Certified) -> bytes:
    if isinstance(tree := result_of(certified)._view(), Tree):
        return tree.to_newick().encode(errors="backslashreplace") + b"\n"
    reason = "the input is not a member" if certified.outcome == "no" else "--to csv gives it as a table"
    raise MalformedError("usage", f"this answer has no tree with the vertices as its leaves; {reason}")
