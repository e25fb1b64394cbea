import cython

from gdformat.algorithms.structures.breadth_first cimport BreadthFirst

@cython.locals(start="const int[::1]", heads="const int[::1]", earlier="int[::1]",
               first_child="int[::1]", sibling="int[::1]", seen_by="int[::1]", clique_start="int[::1]",
               member="int[::1]", n=int, v=int, parent=int, count=int, i=int, at=int, x=int, maximal=bint)
cdef _cliques_along(graph, const int[::1] order)

@cython.locals(start="const int[::1]", heads="const int[::1]", pairs="int[::1]", v=int, i=Py_ssize_t)
cpdef cliques_by_vertex(int n, cliques)

@cython.locals(component="int[::1]", i=int, v=int, search=BreadthFirst)
cpdef components_without(graph, const int[::1] removed)

@cython.locals(v=int, search=BreadthFirst)
cdef list _hole(graph, int apex, int one, int other)
