import cython

from gdformat.algorithms.structures.breadth_first cimport BreadthFirst
from gdformat.model.adjacency cimport Adjacency
from gdformat.model.arrays cimport Scratch

cdef Scratch SCRATCH

@cython.locals(steps=int, step_of="int[::1]", seen_at="int[::1]", first_child="int[::1]", sibling="int[::1]",
               parent="int[::1]", shared="int[::1]", number="int[::1]", bags=list, found=list, names=list, vertex=int,
               step=int, i=int, other=int, heir=int, child=int, above=int, count=int)
cpdef tuple bags_of(Adjacency graph, list order)

@cython.locals(count=int, incidence=Adjacency, seen_from="int[::1]", vertex=int, u=int, v=int, i=int, j=int, clique=int,
               found=list)
cpdef Adjacency torso_of(Adjacency graph, dict number, list cliques)

@cython.locals(owner="int[::1]", seen_from="int[::1]", sets=list, i=int, vertex=int, other=int, u=int,
               search=BreadthFirst)
cpdef tuple minor_around(Adjacency graph, list centres)
