import cython

from gdformat.algorithms.structures.elimination cimport SmallCuts
from gdformat.model.adjacency cimport Adjacency
from gdformat.model.arrays cimport Scratch

cdef Scratch SCRATCH

@cython.locals(width="int[::1]", part="int[::1]", parent="int[::1]", below="int[::1]", above="int[::1]", n=int, v=int,
               others=int, vertices=int, rank=int, rest=int, best=int, chosen=int, pending=int, count=int,
               cuts=SmallCuts, everyone=int)
cpdef tuple narrowest_tree(Adjacency graph)

@cython.locals(width="int[::1]", last="int[::1]", n=int, v=int, vertices=int, best=int, cuts=SmallCuts, everyone=int)
cpdef tuple narrowest_order(Adjacency graph)
