"""Renumbering a matrix so that rows which share columns lie near each other in memory. O(rows + columns + ones)."""

from gdformat.algorithms.structures.sorting import group_starts
from gdformat.model.adjacency import Adjacency
from gdformat.model.arrays import SCRATCH, Ints, zeros


def in_search_order(columns: int, ones: Adjacency) -> tuple[Adjacency, Ints, Ints]:
    """The matrix with its rows and columns in breadth-first order from column 0, and their old numbers.

    Empty rows are left out, and a row's columns need not rise.
    """
    start = ones.start
    heads = ones.heads
    starts = group_starts(ones.heads, columns)
    column_start = starts
    rows_of = SCRATCH.zeros(len(heads))
    filled = starts[:]
    for row in range(len(start) - 1):
        for i in range(start[row], start[row + 1]):
            rows_of[filled[heads[i]]] = row
            filled[heads[i]] += 1

    result = Adjacency(ones.n, zeros(len(start)), zeros(len(heads))), zeros(ones.n), zeros(columns)
    new_start = result[0].start
    new_heads = result[0].heads
    old_row = result[1]
    old_column = result[2]
    new_column = SCRATCH.unset(columns)
    taken = SCRATCH.zeros(ones.n)
    rows = found = seed = 0
    for turn in range(columns):
        if turn == found:
            while new_column[seed] >= 0:
                seed += 1
            new_column[seed] = found
            old_column[found] = seed
            found += 1
        for slot in range(column_start[old_column[turn]], column_start[old_column[turn] + 1]):
            row = rows_of[slot]
            if taken[row]:
                continue
            taken[row] = True
            for i in range(start[row], start[row + 1]):
                if new_column[heads[i]] < 0:
                    new_column[heads[i]] = found
                    old_column[found] = heads[i]
                    found += 1
                new_heads[new_start[rows] + i - start[row]] = new_column[heads[i]]
            old_row[rows] = row
            new_start[rows + 1] = new_start[rows] + start[row + 1] - start[row]
            rows += 1
    return Adjacency(rows, result[0].start[: rows + 1], result[0].heads), result[1], result[2]
