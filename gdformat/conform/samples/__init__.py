"""Families of graphs on 0..n-1, by subject. Every problem is tried on all of them."""
