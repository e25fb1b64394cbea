"""Timing, and the table that a benchmark prints. Times are CPU seconds, the best of a few runs."""

import gc
import os
import subprocess
import sys
import time
from functools import partial
from importlib.util import find_spec

from gdformat import Limits
from gdformat.algorithms.structures.breadth_first import breadth_first
from gdformat.engine.question import Question, find_by_word
from gdformat.model.input import Input

COMMAND = [sys.executable, "-m", "gdformat"]


def seconds(work, runs=3, setup=None):
    """The best CPU time of `work()`, or of `work(setup())`. After two seconds in all, no further run starts."""
    times = []
    while len(times) < runs and sum(times) < 2:
        arguments = () if setup is None else (setup(),)
        gc.collect()
        gc.disable()
        began = time.process_time()
        result = work(*arguments)
        times.append(time.process_time() - began)
        gc.enable()
        del result
    return min(times)


def answered(verb, word, *documents, expect=None, verify=True, **options):
    """The time to answer a question about documents in memory, and to check the answer. It must come out valid."""
    question = Question(find_by_word(verb, word), options, Limits(), verify)
    results = []
    best = seconds(lambda: results.append(question.ask([Input(document) for document in documents])))
    assert results[0].verdict
    assert expect is None or results[0].outcome == ("yes" if expect else "no")
    return best


def allowed_growth(large, small):
    """For ten times the size: 15, or 1.25 times what the memory hierarchy alone makes of a breadth-first search."""
    first, second = (seconds(partial(breadth_first, graph.adjacency, 0, -1)) for graph in (large, small))
    return max(15, round(1.25 * first / second, 1))


def process_cost(command, runs=3, statuses=(0,)):
    """The best CPU time of a whole process, and its peak memory in bytes."""
    # A child's peak starts at its parent's size, so a small process stands in between.
    relay = (
        "import os, subprocess, sys; child = subprocess.Popen(sys.argv[1:], stdout=subprocess.DEVNULL);"
        "_, status, use = os.wait4(child.pid, 0); print(status, use.ru_utime + use.ru_stime, use.ru_maxrss)"
    )
    costs = []
    for _ in range(runs):
        done = subprocess.run([sys.executable, "-c", relay, *map(os.fspath, command)], capture_output=True, check=True)
        status, cpu, peak = done.stdout.split()
        if os.waitstatus_to_exitcode(int(status)) not in statuses:
            raise RuntimeError(f"{command} failed: {done.stderr.decode()}")
        costs.append((float(cpu), int(peak) * (1 if sys.platform == "darwin" else 1024)))
    return min(costs)


def installed(module):
    """Whether a peer is there. If not, say so: its rows are left out."""
    if find_spec(module) is None:
        print(f"| ({module} is not installed) | | | | |")
        return False
    return True


def table(title):
    print(f"\n### {title}\n\n| case | measured | ratio | target | met |\n|---|---|---|---|---|", flush=True)


def row(case, measured, value, *, at_least=None, at_most=None, unit="×"):
    """One line of the table. `measured` is the text behind the ratio `value`."""
    if at_least is None and at_most is None:
        target = met = ""
    else:
        target = f"≥ {at_least:g}" if at_most is None else f"≤ {at_most:g}"
        met = "yes" if (value >= at_least if at_most is None else value <= at_most) else "**no**"
    shown = f"{value:,.0f}" if value >= 100 else f"{value:.3g}"
    print(f"| {case} | {measured} | {shown}{unit} | {target} | {met} |", flush=True)


def ratio(case, first, second, **target):
    """A line for one time divided by another."""
    row(case, f"{first:.3g} s / {second:.3g} s", first / second, **target)
