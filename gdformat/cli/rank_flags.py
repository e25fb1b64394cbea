"""The flags that say which rank decomposition is meant."""

from gdformat.cli.parser import Parser


def add_rank_flags(parser: Parser) -> None:
    group = parser.add_argument_group("rank decompositions")
    group.add_argument("--linear", action="store_const", const=True, help="a caterpillar: an order of the vertices")
    group.add_argument("--objective", choices=("width", "cost"), help="a narrow tree (the default), or a cheap one")
