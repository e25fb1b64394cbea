"""BED: a chromosome, a start, an end that is no part of the interval, and maybe a name."""

import re

from gdformat.formats.admission import admit_other
from gdformat.formats.build import distinct_labels, numbered_from_one
from gdformat.formats.faults import FileFault, decoded, filled_lines, line_fault, whole_number
from gdformat.formats.options import Reading, ReadOptions
from gdformat.formats.tables.cells import GROUPS, is_number, word_of
from gdformat.model.arcs.model import ArcModel


def read(text: bytes, options: ReadOptions) -> Reading:
    groups: dict[bytes, int] = {}
    places: list[tuple[int, int, int]] = []
    names: list[str | None] = []
    further: set[int] = set()  # The places of the columns that are not used.
    for line in filled_lines(text):
        if re.match(rb"#|(track|browser)\s", line[0]):
            continue
        fields = [field.strip() for field in line[0].split(b"\t" if b"\t" in line[0].rstrip() else None)]
        start, end = map(whole_number, [*fields, b"", b""][1:3])
        if start is None or end is None or end < start:
            if not groups and word_of(fields[0]) in GROUPS:
                continue
            raise line_fault(text, line.start(), "a BED line has a chromosome, a start, and an end that is no less")
        group = groups.setdefault(fields[0], len(groups))
        # At one position, ends come first, then empty intervals, then starts.
        places += [(group, start, 2 if start < end else 1), (group, end, 0 if start < end else 1)]
        is_named = len(fields) > 3 and fields[3] not in (b"", b".") and not is_number(fields[3])
        names.append(decoded(fields[3], text) if is_named else None)
        further.update(range(3 + (is_named or fields[3:4] in ([b""], [b"."])), len(fields)))
        options.limits.admit_vertices(len(names))
    if not names:
        raise FileFault("file.empty", "the file has no intervals")
    model = ArcModel(kind="arc-model", n=len(names), endpoints=sorted(range(len(places)), key=places.__getitem__))
    model.labels = distinct_labels(names, [f"row {number}" for number in numbered_from_one(len(names))])
    return admit_other(model, options, ignored=[f"column {place + 1}" for place in sorted(further)])
