"""Oversized input for every public name of the library, and a capped process that tries it.

A case is a Python expression. ``python tests/oversized.py [PATTERN]`` tries those that match.
"""

import gc
import inspect
import json
import os
import re
import resource
import signal
import subprocess
import sys
import warnings
from collections.abc import Iterator, Sized
from itertools import islice

from oversized_cases import ARGUMENTS, INVALID, METHOD_ARGUMENTS, RECEIVERS, namespace

import schubert_viz
from schubert_viz import InputError, LimitError, Trace, algorithms

MEMORY_CAP = 2**30
#: Seconds of processor time after which a case counts as never ending. It is no test of speed.
PATIENCE = 60
#: What Python calls to make, copy or freeze an object. The constructor's cases cover these.
PLUMBING = {"init", "new", "post_init", "getnewargs", "getstate", "setstate", "setattr", "delattr"}


#: The cases that were first seen to go wrong. The quick test and the benchmark try these.
FIRST_SEEN = [
    "schubert([1, 3, 2, 11, 10, 9, 8, 7, 6, 5, 4], limit=6_000_000)",
    "grothendieck(Permutation.from_word([39]))",
    "schubert(Permutation.from_code([0] * 9 + [20]))",
    "algorithms.double_monk([2, 1], 10_000)",
    "algorithms.tower_pieri_row(W40, 20, 20)",
    "rc_graphs(W400)",
    "Permutation.from_code([BIG])",
    "Polynomial.x(BIG)",
    "Permutation([2, 1]).covers(100_000)",
    "schubert(shuffled(20, 1))",
]


def members(kind):
    """The public attributes of a class that this package defines, special methods included."""
    for name in dir(kind):
        owner = next(base for base in kind.__mro__ if name in vars(base))
        is_special = name.startswith("__") and inspect.isfunction(vars(owner)[name])
        is_public = not name.startswith("_") or (is_special and name.strip("_") not in PLUMBING)
        if is_public and owner.__module__.startswith("schubert_viz"):
            yield name


def _member_cases(kind, name):
    title, member = kind.__name__, getattr(kind, name)
    listed = [METHOD_ARGUMENTS.get(f"{base.__name__}.{name}") for base in kind.__mro__]
    given = next(filter(None, listed), METHOD_ARGUMENTS.get(name))
    if inspect.ismethod(member):
        return [f"{title}.{name}({arguments})" for arguments in given or ()]
    receivers = RECEIVERS.get(title, ())
    if name == "display":
        return [f"{receiver}._repr_mimebundle_()" for receiver in receivers]
    if not callable(member):
        return [f"{receiver}.{name}" for receiver in receivers]
    if given is None and len(inspect.signature(member).parameters) == 1:
        given = [""]
    return [f"(it := {r}).{name}({arguments})" for r in receivers for arguments in given or ()]


def cases_by_name():
    """Every public name, with its cases. Only a member with no arguments gets them unasked."""
    found = {}
    for prefix, module in ("", schubert_viz), ("algorithms.", algorithms):
        for name in module.__all__:
            value = getattr(module, name)
            if inspect.ismodule(value):
                continue
            found[prefix + name] = [f"{prefix}{name}({given})" for given in ARGUMENTS.get(name, ())]
            if inspect.isclass(value):
                found |= {f"{name}.{own}": _member_cases(value, own) for own in members(value)}
    return found


def force(value):
    """Read a result as a user would, so that a lazy one shows its cost."""
    if isinstance(value, Iterator):
        for item in islice(value, 2):
            force(item)
    elif isinstance(value, Trace):
        force(value.result)
    elif type(value).__module__.startswith("schubert_viz"):
        if isinstance(value, Sized):
            len(value)
        str(value)


def _outcome(case, names):
    try:
        force(eval(case, names))
    except LimitError as error:
        return "refused", str(error)
    except InputError as error:
        return "invalid" if any(word in str(error) for word in INVALID) else "failed", str(error)
    except BaseException as error:
        return "failed", f"{type(error).__name__}: {error}"
    return "answered", ""


def _try(case, names):
    """Try one case in a copy of this process, so that each has its own peak of memory."""
    reading, writing = os.pipe()
    if not (child := os.fork()):
        signal.setitimer(signal.ITIMER_PROF, PATIENCE)
        outcome, message = _outcome(case, names)
        os.write(writing, json.dumps([outcome, message[:200]]).encode())
        os._exit(0)
    os.close(writing)
    with os.fdopen(reading) as pipe:
        outcome, message = json.loads(pipe.read() or '["failed", "It never ended, or it crashed."]')
    usage = os.wait4(child, 0)[2]
    seconds, megabytes = usage.ru_utime + usage.ru_stime, usage.ru_maxrss / 1000
    return {"case": case, "outcome": outcome, "message": message, "s": seconds, "MB": megabytes}


def walk(cases):
    """For each case: its outcome, its message, and the seconds and megabytes that it took."""
    command = [sys.executable, __file__, "--json"]
    printed = subprocess.run(command, input=json.dumps(cases), stdout=-1, text=True, check=True)
    return [json.loads(line) for line in printed.stdout.splitlines()]


def main(word=""):
    resource.setrlimit(resource.RLIMIT_AS, (MEMORY_CAP, MEMORY_CAP))
    warnings.simplefilter("ignore")
    if word == "--json":
        cases = json.load(sys.stdin)
    else:
        cases = [case for own in cases_by_name().values() for case in own if re.search(word, case)]
    if any("sympy" in case for case in cases):
        import sympy  # noqa: F401  (It is slow to load, so the cases share it.)
    names = namespace()
    gc.freeze()  # Or else each copy of the process would spend its time copying these.
    for case in cases:
        row = _try(case, names)
        line = "{s:5.2f} s {MB:4.0f} MB {outcome} {case} {message}".format(**row)
        print(json.dumps(row) if word == "--json" else line, flush=True)


if __name__ == "__main__":
    main(*sys.argv[1:])
