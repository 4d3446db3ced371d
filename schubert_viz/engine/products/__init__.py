"""Products of Schubert polynomials, and expansions in their basis."""
