import cython

from gdformat.algorithms.structures.permutations cimport gather
from gdformat.model.adjacency cimport Adjacency
from gdformat.model.arrays cimport Scratch

cdef Scratch SCRATCH

@cython.locals(start="int[::1]", heads="int[::1]", seen="int[::1]", first=int, v=int, i=int, size=int, members=list,
               others=list)
cdef tuple _clique_at_least_degree(Adjacency graph)

@cython.locals(start="int[::1]", heads="int[::1]", first="const int[::1]", length="const int[::1]",
               part_start="int[::1]", member="int[::1]", seen_by="int[::1]", opening="int[::1]", closing="int[::1]",
               starts=list, added=list, j=int, k=int, i=int, v=int, held=int, taken=int, grown=bint, at=int,
               is_new=bint)
cdef Adjacency _with_end_cliques(Adjacency graph, const int[::1] clique, Adjacency parts, const int[::1] order, runs)

@cython.locals(start="int[::1]", heads="int[::1]", part_start="int[::1]", member="int[::1]", seen="int[::1]",
               last_in="int[::1]", new_start="int[::1]", new_member="int[::1]", count=int, turn=int, j=int, v=int, i=int,
               size=int)
cdef Adjacency _completed(Adjacency graph, const int[::1] clique, Adjacency parts, const int[::1] order)
