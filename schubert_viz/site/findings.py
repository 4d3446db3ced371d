"""What ``check-site`` can find wrong with one answer of a host, and how each is mended."""

import re
import zlib
from collections.abc import Iterator
from dataclasses import dataclass, replace
from textwrap import fill
from urllib.parse import urlsplit

from ..engine.prose import counted
from .fetching import Answer
from .manifest import Entry, entry, is_compressed

_SCRIPT_TYPE = re.compile(r"(text|application)/(x-)?(java|ecma)script")
_WEB_PAGE = re.compile(rb"\s*<(!doctype|html|head|body)", re.IGNORECASE)
_NAMES_SHOWN = 3
_DAY = 86_400

#: A Content-Security-Policy under which the site runs: each directive's sources.
POLICY = {
    "script-src": ("'self'", "'unsafe-inline'", "'unsafe-eval'", "blob:"),
    "worker-src": ("'self'",),
    "connect-src": ("'self'", "data:", "blob:"),
    "style-src": ("'self'", "'unsafe-inline'"),
    "img-src": ("'self'", "data:"),
    "font-src": ("'self'",),
}


@dataclass(frozen=True)
class Finding:
    """Something that a host does. A fault breaks the site; the rest are notes."""

    what: str
    remedy: str
    is_fault: bool = True
    files: tuple[str, ...] = ()

    def about(self, *files: str) -> "Finding":
        """The same, of some more files."""
        return replace(self, files=(*self.files, *files))

    def __str__(self) -> str:
        names = ", ".join(self.files[:_NAMES_SHOWN])
        if len(self.files) > _NAMES_SHOWN:
            names += f" and {len(self.files) - _NAMES_SHOWN} more"
        subject = f"{names}: " if names else ""
        lines = [f"{'Fault' if self.is_fault else 'Note'}: {subject}{self.what}", self.remedy]
        return "\n  ".join(
            fill(printable(line), 96, subsequent_indent="  ", break_on_hyphens=False)
            for line in lines
        )


def printable(text: str) -> str:
    """``text`` without the control characters by which a host could drive a terminal."""
    return "".join(letter if letter.isprintable() else "?" for letter in text)


def refusal(answer: Answer) -> Finding | None:
    """Why there is no body to look at."""
    status = answer.status
    if status in (404, 410):
        return Finding(
            f"not on the host (HTTP {status}).",
            "Upload the whole folder. If the file is there, let the host serve its ending.",
        )
    if status in (401, 403):
        return Finding(
            f"refused by the host (HTTP {status}).",
            "Make the folder readable by all (chmod -R a+rX), with no login.",
        )
    if 300 <= status < 400:
        target = urlsplit(answer.headers.get("Location", "")).netloc or "nowhere"
        return Finding(
            f"redirected to {target}, which may be a login page.",
            "Serve every file from the page's own host. If the site has moved, check it there.",
        )
    if status != 200:
        return Finding(f"the host failed with HTTP {status}.", "See the host's error log.")
    if answer.body() is None:
        return Finding(
            f"declared as Content-Encoding: {', '.join(answer.encodings)}, and cannot be decoded.",
            "Remove the rule that sets this header (AddEncoding on Apache, add_header on nginx).",
        )
    return None


def wrong_type(name: str, answer: Answer) -> Finding | None:
    """A media type for which browsers would refuse the file."""
    ending, found = name.rpartition(".")[2], answer.media_type
    wanted = {"js": "text/javascript", "css": "text/css", "html": "text/html"}.get(ending)
    if not wanted or found == wanted or (ending == "js" and _SCRIPT_TYPE.fullmatch(found)):
        return None
    return Finding(
        f"sent as {found}, which browsers refuse for a .{ending} file.",
        f"Send it as {wanted}. Apache: AddType {wanted} .{ending}. nginx: include mime.types.",
    )


def wrong_content(name: str, body: bytes, wanted: Entry | None) -> Finding | None:
    """How a file differs from what the build wrote. With no entry, only its sort is checked."""
    if _WEB_PAGE.match(body):
        return Finding(
            "a web page came in its place.",
            "Upload the file, and turn off any login or catch-all page for this folder.",
        )
    if name.endswith((".js", ".css", ".woff2.bin")) and is_compressed(body):
        return Finding(
            "compressed, with no Content-Encoding header to say so.",
            "Upload the file as it was built, or have the host send Content-Encoding: gzip.",
        )
    if wanted is None:
        return None
    try:
        if entry(name, body)["hash"] == wanted["hash"]:
            return None
    except (OSError, EOFError, zlib.error):
        pass  # It is damaged within its compression.
    return Finding(
        "not what the build wrote: it is cut short, damaged or rewritten.",
        "Upload it again, in binary mode, and turn off any minifying of scripts.",
    )


def _forbidden(policy: str, origin: str) -> Iterator[str]:
    directives = {
        words[0]: words[1:]
        for part in reversed(policy.lower().split(";"))
        if (words := part.split())
    }
    if "sandbox" in directives:
        needed = ("allow-scripts", "allow-same-origin")
        yield from (f"sandbox {flag}" for flag in needed if flag not in directives["sandbox"])
    for name, needed_sources in POLICY.items():
        fallbacks = ("child-src", "script-src") if name == "worker-src" else ()
        chain = (directives[key] for key in (name, *fallbacks, "default-src") if key in directives)
        sources = next(chain, None)
        if sources is None:
            continue
        allowed = set(sources)
        if allowed & {"*", origin, urlsplit(origin).netloc, urlsplit(origin).scheme + ":"}:
            allowed.add("'self'")
        if any(source.startswith(("'nonce-", "'sha", "'strict-dynamic'")) for source in sources):
            allowed.discard("'unsafe-inline'")  # Browsers then ignore it.
        yield from (f"{name} {source}" for source in needed_sources if source not in allowed)


def page_headers(answer: Answer) -> Iterator[Finding]:
    """What the address and the headers of the page itself would do."""
    address, headers = urlsplit(answer.url), answer.headers
    origin = f"{address.scheme}://{address.netloc}".lower()
    policies = ",".join(headers.get_all("Content-Security-Policy", [])).split(",")
    if lacking := [need for policy in policies for need in _forbidden(policy, origin)]:
        enough = "; ".join(f"{name} {' '.join(sources)}" for name, sources in POLICY.items())
        yield Finding(
            f"The Content-Security-Policy lacks {', '.join(dict.fromkeys(lacking))}.",
            f"For this folder, remove it or send: {enough}",
        )
    if address.scheme == "http" and address.hostname not in ("localhost", "127.0.0.1", "::1"):
        yield Finding(
            "The site comes over plain HTTP, so browsers will not save it for offline use.",
            "Turn on HTTPS, and hand out the https:// address.",
            is_fault=False,
        )
    if "X-Frame-Options" in headers or any("frame-ancestors" in policy for policy in policies):
        yield Finding(
            "The host limits which pages may show the site in an iframe.",
            "To embed it in course notes elsewhere, drop X-Frame-Options and frame-ancestors.",
            is_fault=False,
        )
    age = re.search(r"max-age=(\d{1,12})", headers.get("Cache-Control", ""))
    if age and int(age[1]) > _DAY:
        yield Finding(
            f"Browsers may keep the page for {counted(int(age[1]) // _DAY, 'day')}, "
            "and miss a release.",
            "Send Cache-Control: no-cache for index.html and sw.js.",
            is_fault=False,
        )
