import cython

from gdformat.algorithms.arcs.complement cimport Complement
from gdformat.algorithms.structures.permutations cimport gather, identity, inverse
from gdformat.algorithms.structures.sorting cimport order_by

cdef int _TWINS, _LATER, _OPPOSITE, _EARLIER

@cython.locals(graph=Complement, sequence="const int[::1]", depth="const int[::1]", rank="int[::1]", n=int, i=int,
               is_new=bint, size=int)
cpdef runs_of_two_cliques(layers)

@cython.locals(order="const int[::1]", depth="const int[::1]", degree="const int[::1]", roots=list, best=int, i=int, v=int)
cdef _outermost(layers)

@cython.locals(flag="int[::1]", v=int)
cdef _flags(const int[::1] depth, int modulus, int residue)

@cython.locals(behind="int[::1]", ahead="int[::1]", missed="const int[::1]", residue=int, v=int)
cdef tuple _keys_in_layer(Complement graph, const int[::1] depth)

@cython.locals(graph=Complement, place="const int[::1]", start="int[::1]", length="const int[::1]", rising="int[::1]",
               falling="int[::1]", last="const int[::1]", before="const int[::1]", n=int, cut=int, v=int)
cdef _missed_runs(layers, order, list cuts)

@cython.locals(first="const int[::1]", count="const int[::1]", start="int[::1]", length="int[::1]",
               missed_up_to="int[::1]", n=int, begin=int, end=int, at=int, v=int, passed=int)
cdef _staircase(const int[::1] order, int size, missed)

@cython.locals(graph=Complement, opposite="const int[::1]", missed_opposite="const int[::1]", depth="const int[::1]",
               zone="int[::1]", rank="int[::1]", sign="int[::1]", behind="int[::1]", ahead="int[::1]",
               balance="const int[::1]", n=int, size=int, widest=int, v=int, direction=int, tie="int[::1]",
               is_later=bint)
cpdef runs_of_three_cliques(layers)

@cython.locals(avoided="int[::1]", end="int[::1]", missed_end="const int[::1]", roots=list, latest=int, v=int)
cdef _search_neighbours(Complement graph, const int[::1] opposite, const int[::1] missed_opposite, int size)

@cython.locals(v=int)
cdef bint _alternate(const int[::1] depth, const int[::1] degree, const int[::1] missed_odd) except -1
