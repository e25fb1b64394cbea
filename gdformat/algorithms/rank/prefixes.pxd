import cython

from gdformat.algorithms.structures.bit_words cimport single, word_t
from gdformat.algorithms.structures.elimination cimport SmallCuts

@cython.locals(cuts=SmallCuts, n=int, v=int, everyone=word_t, last_of=dict, stack=list)
cpdef narrow_order(layers, int k, budget)

@cython.locals(rest=word_t, chosen=word_t, longer=object, own=int, rank=int, v=int)
cdef _extend(word_t prefix, SmallCuts cuts, int k, dict last_of, list stack)
