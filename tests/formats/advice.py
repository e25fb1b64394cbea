"""Following what a message advises."""

from gdformat.model.messages import Flag, parts_of
from tests.formats.samples import entries


def advice_in(message):
    return [part for part in parts_of(message) if type(part) is Flag]


def advised(message):
    """The options for each flag that the message advises with a value."""
    return [{flag.keyword: flag.value} for flag in advice_in(message) if flag.value is not ...]


def outcomes(text, name=None, steps=2, **options):
    """The document that is read, and those that the advice of an error or a warning leads to."""
    found = entries(text, name, **options)
    if len(found) == 1 and found[0].document is not None:
        yield found[0].document
    for more in advised(found[0].error.message if found[0].error else found[0].warning) if steps else ():
        yield from outcomes(text, name, steps - 1, **options | more)
