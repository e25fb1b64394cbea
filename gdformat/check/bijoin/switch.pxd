import cython

@cython.locals(start="const int[::1]", heads="const int[::1]", near="int[::1]", pairs="int[::1]", next_near="int[::1]",
               n=Py_ssize_t, filled=Py_ssize_t, i=int, u=int, w=int, neighbour=int, was_edge=bint,
               is_switched=bint)
cpdef switched_at(graph, int pivot)
