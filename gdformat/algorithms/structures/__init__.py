"""The data structures and small routines that several subjects share. Compiled callers cimport them."""
