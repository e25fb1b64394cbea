import cython

@cython.locals(start="const int[::1]", length="const int[::1]", places=int, v=int)
cpdef wrapping_arc(runs)

@cython.locals(start="const int[::1]", length="const int[::1]", starting="int[::1]", places=int, v=int,
               step=cython.longlong, following=int)
cpdef nested_arcs(runs)

@cython.locals(begin="const int[::1]", heads="const int[::1]", previous="int[::1]", held_by="int[::1]",
               i=int, v=int, runs=int)
cpdef broken_neighbourhood(graph, list order, bint closed)
