import cython

from gdformat.model.adjacency cimport Adjacency

@cython.final
cdef class BreadthFirst:
    cdef Adjacency graph
    cdef int[::1] order, parent
    cdef readonly object order_array, parent_array
    cdef int count, done

    cpdef void avoid(self, int vertex)
    cpdef void add_root(self, int vertex)

    @cython.locals(count=int, done=int, vertex=int, neighbour=int, i=int)
    cpdef void run(self, int goal=*)

    @cython.locals(vertex=int)
    cpdef void reach_all(self)

@cython.locals(search=BreadthFirst)
cpdef tuple breadth_first(Adjacency graph, int root, int avoided)
