"""The page: a shell, and one package for each view. Only ``component`` imports Panel."""
