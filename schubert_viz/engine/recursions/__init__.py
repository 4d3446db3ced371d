"""Ways to compute a Schubert polynomial, after Winkel, *Recursive and combinatorial properties*."""
