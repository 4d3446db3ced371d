"""Checking someone else's algorithm: invariants, comparison, and the hunt for a counterexample."""
