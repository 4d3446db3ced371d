"""Permutations of the positive integers that move finitely many of them."""

from .permutation import Permutation, PermutationLike

__all__ = ["Permutation", "PermutationLike"]
