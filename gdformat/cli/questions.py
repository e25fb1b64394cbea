"""The stream of a command that answers questions: a certificate for each input, or a count, or the input itself."""

from argparse import Namespace
from collections.abc import Callable, Sequence
from functools import cached_property, partial
from typing import TYPE_CHECKING

import msgspec

from gdformat.check.omissions import is_caveat
from gdformat.cli.command import add_output_flags
from gdformat.cli.facts import fact_of
from gdformat.cli.output import Output, Transcript
from gdformat.cli.parser import Flags, Parser
from gdformat.cli.streams import Job, add_stream_flags
from gdformat.cli.streams.job import Stage
from gdformat.engine.certified import Certified
from gdformat.formats import Entry, Piece, entry_of, serialize
from gdformat.model.answer import Fact, FactTypes
from gdformat.model.certificate import Certificate
from gdformat.model.errors import GdformatError, MalformedError
from gdformat.model.input import Input
from gdformat.model.progress import report_progress

if TYPE_CHECKING:
    from gdformat.cli.conditions import Condition

_RENDERINGS = ("json", "svg", "tikz", "dot", "csv", "newick")


def add_certificate_flags(parser: Parser, solves: bool = True, filters: bool = False) -> None:
    add_output_flags(parser, renderings=_RENDERINGS if solves else ())
    group = parser.add_argument_group("certificate")
    group.add_argument("--by-digest", action="store_true", help="name the inputs by digest instead of holding them")
    many = add_stream_flags(parser)
    if solves:
        group.add_argument("--no-verify", dest="verify", action="store_false", help="skip checking our own answer")
        many.add_argument("--archive", metavar="DB", help="store the results there, and skip what it has decided")
    if filters:
        many.add_argument("--filter", action="store_true", help="print the members, in their input format")
    if solves:
        add_where_flags(many)


def add_where_flags(group: Flags) -> None:
    meaning = "print the inputs whose answer fits, in their own format: 'width<=2 and n>5'"
    group.add_argument("--where", metavar="CONDITION", help=meaning)
    group.add_argument("--invert", action="store_true", help="print the others instead")


class Inquiry(msgspec.Struct):
    """One question on its way through the stages."""

    entries: list[Entry]
    known: Sequence[Certificate] = ()
    finish: Callable[[], Certified] | None = None
    result: Certified | None = None
    error: GdformatError | None = None


class QuestionJob(Job):
    """A subclass says what is asked."""

    problem: str  # As certificates name it.

    def __init__(self, options: Namespace) -> None:
        super().__init__(options)
        self.filters: bool = getattr(options, "filter", False) or options.where is not None
        self.to: str | None = None if options.to == "json" else options.to
        if options.invert and not self.filters:
            raise MalformedError("usage", "--invert goes only with --filter or --where")
        if self.to and (self.filters or self.summary):
            raise MalformedError("usage", "--to goes with none of --filter, --where and --summary")

    @property
    def keeps_text(self) -> bool:
        return self.filters or self.to == "csv"

    def types_of_facts(self) -> FactTypes:
        """What --where can test."""
        raise NotImplementedError

    @cached_property
    def condition(self) -> "Condition":
        from gdformat.cli.conditions import Condition

        parts = [self.options.where, "member=yes" if getattr(self.options, "filter", False) else None]
        return Condition(" and ".join(part for part in parts if part is not None), self.types_of_facts())

    def pass_on(self, entries: Sequence[Entry], fact: Callable[[str], Fact], output: Output) -> None:
        """The input, if it is known to fit. A pair from one pipe goes on as a pair."""
        fits = self.condition.holds(fact)
        if fits is None:
            output.warn(entries[0].place, "it is not passed on, since the condition is undecided")
            output.note_status(3)
        elif fits != self.options.invert:
            is_pair = len(entries) > 1 and self.options.file == self.options.second
            output.write(*map(_as_given, entries if is_pair else entries[:1]))

    def inputs_from(self, given: Sequence[Input]) -> Sequence[Input]:
        return given

    def begin(self, given: Sequence[Input], known: Sequence[Certificate]) -> Callable[[], Certified]:
        """Solve, and return what is left to do."""
        raise NotImplementedError

    def stages(self) -> Sequence[Stage]:
        return read_inquiry, self.solve, _check

    def solve(self, inquiry: Inquiry) -> Inquiry:
        given = []
        for entry in inquiry.entries:
            if entry.document is None:
                return inquiry
            given.append(Input(entry.document))
        try:
            inquiry.finish = self.begin(given, inquiry.known)
        except GdformatError as error:
            inquiry.error = error
        return inquiry

    def results_in(self, inquiry: Inquiry) -> Sequence[Certified]:
        """What an archive is to keep of a case that has passed all stages."""
        return () if inquiry.result is None else [inquiry.result]

    def handle(self, item: Inquiry, output: Transcript) -> str:
        entries, result = item.entries, item.result
        place = entries[0].place if len(entries) == 1 else place_of(entries)
        try:
            for entry in entries:
                output.accept(entry)
            if result is None:
                assert item.error is not None
                raise item.error
            if self.filters:
                self.pass_on(entries, partial(fact_of, result), output)
            elif self.to:
                from gdformat.cli.renderings import rendered

                output.write(rendered(result, entries[0], self.types_of_facts(), self.options, output))
            write_result(result, place, self.options.by_digest, output, self.filters or self.summary or bool(self.to))
        except GdformatError as error:
            output.error(error.at(place))
            return "error"
        return result.outcome if self.summary else "answered"


def read_inquiry(item: Sequence[Piece]) -> Inquiry:
    return Inquiry(list(map(entry_of, item)))


def _check(inquiry: Inquiry) -> Inquiry:
    if inquiry.finish is not None:
        try:
            inquiry.result = inquiry.finish()
        except GdformatError as error:
            inquiry.error = error
        inquiry.finish = None
    return inquiry


def place_of(entries: Sequence[Entry]) -> str:
    return " and ".join(entry.place for entry in entries if entry.place)


def write_result(result: Certified, place: str, by_digest: bool, output: Output, quiet: bool = False) -> None:
    """If `quiet`, only its warnings and its status."""
    shows_claims = output.readable and not quiet
    if shows_claims:
        from gdformat.results.catalogue import result_of

        verdict = "not verified" if result.claims is None else result.verdict
        output.write_text(f"{place}\n{result_of(result)._summary()}\n{verdict}")
    elif not quiet:
        report_progress("writing")
        output.write(result.to_bytes(by_digest), b"\n")
    for note in filter(is_caveat, result.notes) if result.notes and not shows_claims else ():
        output.warn(place, note)
    for claim in result.claims or ():
        if claim.status == "unchecked":
            output.note_status(3)
            if not shows_claims:
                output.warn(place, f"the claim {claim.name!r} is unchecked: {claim.message}")
    if result.decided and result.advice and result.claims and not result.verdict:
        output.warn(place, result.advice)
    if not result.decided:
        output.warn(place, f"the search gave up; {result.advice or '--time-limit or --effort lets it go on'}")
        output.note_status(3)


def _as_given(entry: Entry) -> bytes:
    if entry.text is not None:
        return entry.text if entry.text.endswith(b"\n") else entry.text + b"\n"
    if entry.format == "sparse6" and entry.document is not None:  # Incremental, and its base may be left out.
        return serialize(entry.document, "sparse6")[0]
    raise MalformedError("usage", f"one input cannot be passed on from a {entry.format} file; convert it to json")
