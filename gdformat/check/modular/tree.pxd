import cython

from gdformat.model.adjacency cimport Adjacency
from gdformat.model.arrays cimport Scratch
from gdformat.model.tree cimport TreeShape

cdef Scratch SCRATCH

@cython.locals(start="const int[::1]", heads="const int[::1]", first="const int[::1]", size="const int[::1]",
               child_start="const int[::1]", children="const int[::1]", speaker_of="int[::1]", seen_from="int[::1]",
               n=int, vertex=int, node=int, series=bint, parallel=bint, begin=int, end=int, speaker=int, c=int,
               child=int, i=int, expected=int, outside=int, agreeing=int, among_siblings=int, place=int,
               adjacency=Adjacency, shape=TreeShape)
cpdef check_represents(graph, tree)

@cython.locals(n=int, nodes=list, parent="const int[::1]", i=int, least=int, shape=TreeShape)
cpdef check_reduced(tree)
