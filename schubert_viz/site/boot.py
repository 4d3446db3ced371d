"""Starting the app in the worker. The private names of Panel's that the site calls are here."""

import json
import random
import runpy
from collections.abc import Callable
from typing import Any

from panel.config import config
from panel.io import pyodide as bridge
from panel.io.pyodide import _convert_json_patch, _link_docs_worker, init_doc, write_doc
from panel.io.state import state

from ..ui.core.errands import Errand, Host
from ..widgets.component import Component

#: The page has the app's scripts already, and has drawn its first screen with them.
_ADOPT = "export const render = (context) => schubertHost.adopt(context)"
_patch_of = bridge._process_document_events


def _encoded_patch(document: Any, events: list[Any]) -> tuple[bytes, Any]:
    """A patch as JSON in UTF-8, and its buffers.

    Pyodide hands a string to JavaScript one character at a time. For a large drawing that is slow,
    and leaves tens of megabytes of garbage.
    """
    patch, buffers = _patch_of(document, events)  # type: ignore[no-untyped-call, unused-ignore]
    return json.dumps(patch).encode(), buffers


async def start(
    send_patch: Callable[[Any, Any], None], start_errand: Callable[[str, str], Errand]
) -> str:
    """Run ``app.py``, link its document to the page, and return what the page must embed."""
    random.seed()  # A snapshot would repeat its own random permutations at every visit.
    Host.start = start_errand
    config.browser_info = False
    Component._esm = _ADOPT
    init_doc()
    runpy.run_module("schubert_viz._bundled.app", run_name="__main__")
    docs, items, roots = map(json.loads, await write_doc())
    assert state.curdoc is not None
    bridge._process_document_events = _encoded_patch  # type: ignore[assignment, unused-ignore]
    _link_docs_worker(
        state.curdoc, lambda patch, buffers, _: send_patch(patch, buffers), setter="js"
    )
    return json.dumps({"docs": docs, "items": items, "rootId": roots[0]})


def receive(patch: Any) -> None:
    """Apply a change that the page made."""
    document: Any = state.curdoc
    document.apply_json_patch(_convert_json_patch(patch), setter="js")
