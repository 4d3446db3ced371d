"""The Debug view."""

from ...core.mode import View
from . import code_draft, trace_file, your_code

VIEW = View(
    your_code.MODE,
    trace_file.MODE,
    first_visit=code_draft.with_kept_code,
)
