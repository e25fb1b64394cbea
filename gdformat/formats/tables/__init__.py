"""Rows and columns of text: edge lists, matrices and intervals. Their parsers take a layout, and guess nothing."""
