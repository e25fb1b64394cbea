import cython

from gdformat.check.replays.rank.cut cimport Cut

@cython.locals(cut=Cut, one=cython.longlong, everyone=cython.longlong, to_come=cython.longlong, room=cython.longlong,
               listed=set, pending=list, new=list)
cpdef bint has_order(report, list layers, long long k) except -1

@cython.locals(one=cython.longlong, vertex=int, gain=int, found=list)
cdef list _after_one_more(Cut cut, long long room)
