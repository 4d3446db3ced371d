"""``python -m schubert_viz`` is the ``schubert-viz`` command."""

from .cli import main

if __name__ == "__main__":
    raise SystemExit(main())
