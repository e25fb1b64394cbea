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
    column_start = column_start_array = group_starts(heads, columns)
    rows_of = SCRATCH.zeros(len(heads))
    filled = column_start_array[:]
    for row in range(len(start) - 1):
        for i in range(start[row], start[row + 1]):
            rows_of[filled[heads[i]]] = row
            filled[heads[i]] += 1

    new_start = new_start_array = zeros(len(start))
    new_heads = new_heads_array = zeros(len(heads))
    old_row = old_row_array = zeros(ones.n)
    old_column = old_column_array = zeros(columns)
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
    return Adjacency(rows, new_start_array[: rows + 1], new_heads_array), old_row_array, old_column_array
