"""Drawing a large certificate, less its check, against deciding and checking it."""

from benchmarks.graphs import cograph, path, random_graph
from benchmarks.harness import answered, ratio, seconds, table
from gdformat import Limits
from gdformat.drawing import svg
from gdformat.engine.pictures import DEFAULT_FOLD, picture_of
from gdformat.engine.question import Question, find_by_word
from gdformat.model.input import Input

CASES = [
    ("modular tree, 10^5 vertices and 10^6 random edges", "decompose", "modular", lambda: random_graph(10**5, 10**6)),
    ("modular tree, a cograph with 10^6 edges", "decompose", "modular", lambda: cograph(10**6)),
    ("split tree, a path on 10^5 vertices", "decompose", "split", lambda: path(10**5)),
    ("interval model of that path", "recognize", "interval", lambda: path(10**5)),
    ("hole, 10^5 vertices and 10^6 random edges", "recognize", "interval", lambda: random_graph(10**5, 10**6)),
    ("hole, the largest graph drawn as dots", "recognize", "interval", lambda: random_graph(1000, 3000)),
]


def drawn(verb, word, graph):
    certificate = Question(find_by_word(verb, word), {}, Limits()).ask([Input(graph)]).certificate
    options = {"fold": DEFAULT_FOLD, "node": None, "caption": True, "verify": False}
    return seconds(lambda: svg.write(picture_of(certificate, [], Limits(), **options)[0]))


def main():
    table("Pictures: time to draw as SVG / time to answer and check")
    for case, verb, word, make in CASES:
        graph = make()
        ratio(case, drawn(verb, word, graph), answered(verb, word, graph))


if __name__ == "__main__":
    main()
