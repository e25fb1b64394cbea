import cython

@cython.locals(parent="const int[::1]", old_start="const int[::1]", old_children="const int[::1]", start="int[::1]",
               children="int[::1]", turned="int[::1]", tops=list, joints=list, node=int, filled=int, begin=int,
               old_count=int, degree=int, after=int, i=int, position=int, above="int[::1]")
cpdef hang_from_centroids(shape)

@cython.locals(node=int, heavy=int, i=int)
cdef tuple _turn_to_centroid(const int[::1] start, const int[::1] children, const int[::1] size, int[::1] above,
                             int root, int n)
