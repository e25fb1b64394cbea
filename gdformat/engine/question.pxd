cdef class Question:
    cdef readonly object problem, form, solver, limits, parameters, options
    cdef readonly bint verify
    cdef object _stated, _seconds

    cpdef inputs_from(self, given)
    cpdef task_for(self, inputs, members_only=*)
    cpdef result_of(self, inputs, task, solution)
