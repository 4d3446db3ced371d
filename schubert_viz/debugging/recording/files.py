"""Recording files, format 1: a header, the chunks of the log, and an end; one on each line."""

import json
import re

from ...engine.errors import InputError, whole_number
from ...engine.prose import counted
from ...engine.work import Computation
from ...kinds.kind import Json
from ...kinds.records import checked_text
from ...notation.files import FILE_LIMIT, check_size, pack, unpack, with_plain_ends
from ...notation.text import is_title, quoted
from ...notation.traces import TraceFile
from .log import Log
from .recording import Recording

VERSION = 1
MARK = "schubert-recording"
_HEADER = re.compile(rf'^[ \t]*(?:\{{.*)?"{MARK}"\s*:', re.MULTILINE)
#: The most bytes that one packed line, and all of them, may unpack to.
_UNPACKED_LINE, _UNPACKED = 5_000_000, 60_000_000


def is_recording(text: str) -> bool:
    """Whether a file says that it is a recording."""
    return bool(_HEADER.search(with_plain_ends(text[:1000])))


def _line(record: Json) -> str:
    return json.dumps(record, separators=(",", ":")) + "\n"


def write_recording(recording: Recording) -> str:
    """The text of a file. If it would be too large for the page, its chunks are packed."""
    header = _line({MARK: VERSION, "title": recording.title, "steps": len(recording)})
    lines = [_line(chunk) for chunk in recording.chunks]
    if sum(map(len, lines)) > FILE_LIMIT - 10_000:
        lines = [_line({"packed": pack(line)}) for line in lines]
    text = "".join([header, *lines, _line({"end": True})])
    check_size(len(text))
    return text


def _object(line: str) -> dict[str, Json]:
    try:
        record = json.loads(line)
    except (ValueError, RecursionError):
        raise InputError("This is not JSON.") from None
    if not isinstance(record, dict):
        raise InputError("Each line must be a JSON object, in braces.")
    return record


def reading_recording(text: str) -> Computation[TraceFile]:
    """The recording in a file, able to pause. Nothing in the file is run."""
    check_size(len(text))
    numbered = enumerate(map(str.strip, with_plain_ends(text).split("\n")), 1)
    lines = [
        (n, line) for n, line in numbered if line and not line.startswith(("#", "%", "// ", "```"))
    ]
    if lines and not lines[0][1].startswith("{") and is_title(lines[0][1]):
        del lines[0]
    log, title, ended, unpacked = Log(), None, False, 0
    chunks: list[Json] = []
    for number, line in lines:
        if title is not None and number == lines[-1][0] and not line.rstrip().endswith("}"):
            break
        try:
            record = _object(line)
            if (title is None) != (MARK in record):
                raise InputError(f"A recording has one header, with “{MARK}”, in its first line.")
            if title is None:
                if record[MARK] != VERSION:
                    raise InputError(
                        f"This is recording format {quoted(json.dumps(record[MARK]))}; "
                        f"this release reads format {VERSION}."
                    )
                title = checked_text(record.get("title") or "", "title", 200)
                continue
            if "packed" in record:
                inner = unpack(checked_text(record["packed"], "packed", FILE_LIMIT), _UNPACKED_LINE)
                unpacked = whole_number(unpacked + len(inner), "The unpacked size", 0, _UNPACKED)
                record = _object(inner)
            ended = "end" in record
            if not ended:
                log.extend(record)
                chunks.append(record)
        except InputError as error:
            raise type(error)(f"Line {number}: {error}") from None
        yield number / lines[-1][0]
    if not len(log):
        raise InputError(f"There is no step in this recording. {log.error or ''}".strip())
    outcome, _ = log.latest(0, "return", len(log))
    result = log.nodes.value(outcome.node) if outcome and outcome.node >= 0 else None
    truncated = None if ended else f"The file breaks off after {counted(len(log), 'step')}."
    return TraceFile(Recording(log, chunks, title or "", result), truncated)
