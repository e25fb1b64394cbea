import cython

@cython.locals(start="const int[::1]", heads="const int[::1]", chosen="const int[::1]", place="int[::1]",
               free="int[::1]", new_heads="int[::1]", u=int, i=int, other=int)
cpdef induced(graph, list vertices)

@cython.locals(start="const int[::1]", heads="const int[::1]", new_start="int[::1]", new_heads="int[::1]", n=int,
               count=int, u=int, v=int, i=int)
cpdef complement(graph)
