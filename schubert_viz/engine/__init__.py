"""The mathematics, on the standard library alone.

Conventions: permutations are in one-line notation and ignore trailing fixed points; multiplying
by a transposition on the right swaps places; a word ``a b …`` means ``s_a s_b …``; cells are
``(row, column)`` from 1; variables start at x₁.
"""
