from pathlib import Path

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from oracle import perm

from schubert_viz import (
    InputError,
    LimitError,
    Polynomial,
    RCGraph,
    Tower,
    algorithms,
    cli,
    read_trace,
    write_trace,
)
from schubert_viz.notation.files import decode, pack, unpack

SAMPLES = Path(__file__).parents[1] / "samples"
TEXTS = {
    path.name: path.read_text("utf-8")
    for path in SAMPLES.glob("*")
    if path.suffix in (".jsonl", ".txt")
}
GOOD = '{"tower": [1]}\n'


def states(text):
    return [step.state for step in read_trace(text).trace.steps]


def test_a_stored_trace_opens_whole_and_is_written_the_same():
    trace, truncated = read_trace(TEXTS["trace-v1.jsonl"])
    p = Polynomial.monomial([2, 1]) - 3 * Polynomial.y(1)
    assert states(TEXTS["trace-v1.jsonl"]) == [
        RCGraph.bottom(perm("1432")),
        Tower([0, 2, 1]),
        perm("1432"),
        p,
        "1 1\n2",
    ]
    first = trace.steps[0]
    assert (trace.title, truncated, first.rule, first.caption, first.highlight) == (
        "One of each",
        None,
        "start",
        "the bottom graph",
        3,
    )
    assert read_trace(write_trace(trace)).trace.steps == trace.steps


@pytest.mark.parametrize(
    "trace",
    [
        algorithms.slide_word([4, 3, 4, 1, 3]),
        algorithms.monk_insert([(1, 2)], 2, 2),
        algorithms.up_stair([1, 4, 3, 2], True),
        algorithms.amato([1, 3, 2], [2, 3, 1]),
        algorithms.kohnert([1, 3, 2]),
        algorithms.reduction(3, 3),
        algorithms.e_operator([2, 1]),
        algorithms.littlewood_richardson([1], [2, 1]),
    ],
    ids=lambda trace: trace.title,
)
def test_any_trace_can_be_saved(trace):
    for old, new in zip(trace.steps, read_trace(write_trace(trace)).trace.steps, strict=True):
        assert (new.rule, new.caption) == (old.rule, old.caption)
        assert new.state == old.state or isinstance(new.state, str)


@pytest.mark.parametrize("name", TEXTS)
@pytest.mark.parametrize(
    "saved",
    [
        lambda text: text.encode("utf-8-sig"),
        lambda text: text.encode("utf-16"),
        lambda text: text.encode("utf-16-be"),
        lambda text: text.replace("\n", "\r\n").encode(),
        lambda text: text.replace("\n", "\n\n").encode(),
        lambda text: text.replace("\n\n", "\n").rstrip().encode(),
        lambda text: ("My run (3 May 2026)\n\n# made by Sage\n" + text).encode(),
    ],
)
def test_a_file_is_the_same_however_it_is_saved(name, saved):
    assert states(decode(saved(TEXTS[name]))) == states(TEXTS[name])
    assert read_trace(decode(saved(TEXTS[name]))).truncated is None


def test_plain_logs():
    assert [sorted(graph.cells) for graph in states(TEXTS["grids.txt"])][1] == [
        (1, 3),
        (2, 1),
        (3, 1),
    ]
    assert [tower.size for tower in states(TEXTS["heights.txt"])] == [0, 1, 2, 3, 5]
    assert states("··\n+\n·+\n·\n") == [RCGraph([(2, 1)]), RCGraph([(1, 2)])]


def test_a_trace_cut_anywhere_opens_up_to_the_break():
    data = TEXTS["trace-v1.jsonl"].encode()
    whole = states(TEXTS["trace-v1.jsonl"])
    for end in range(data.index(b'{"tower'), len(data) - 1):
        trace, truncated = read_trace(decode(data[:end]))
        assert truncated
        assert [step.state for step in trace.steps] == whole[: len(trace)]
    assert "inside a grid" in read_trace(TEXTS["grids.txt"][:-9]).truncated
    assert "line 2" in read_trace("(0, 1)\n(1, ").truncated


@pytest.mark.parametrize(
    ("text", "message"),
    [
        (GOOD + '{"tower": [1}\n' + GOOD, "Line 2: This is not JSON"),
        (GOOD + '{"tower": [1,]}', "Line 2: This is not JSON"),
        (GOOD + '{"towers": [1]}', "Line 2: A step needs exactly one"),
        (GOOD + '{"permutation": [1, 1]}', "Line 2: 1 appears twice"),
        (GOOD + '{"graph": [[0, 1]]}', "Line 2: A row must be at least 1"),
        (GOOD + '{"tower": [true]}', "Line 2: .* list of numbers"),
        (GOOD + '{"tower": [1], "caption": 3}', "Line 2: “caption” must be text"),
        (GOOD + '{"polynomial": "x1/2"}', "Line 2: A polynomial has no division"),
        ('{"schubert-trace": 2}\n' + GOOD, "Line 1: This is trace format “2”"),
        ("+ .\n+ x\n", "Line 2: “\\+ x” is not a row"),
        ("0 1\n1 -1\n", "Line 2: “-1”"),
        ("", "no step"),
    ],
)
def test_a_malformed_trace_is_refused_with_its_line(text, message):
    with pytest.raises(InputError, match=message):
        read_trace(text)


@pytest.mark.parametrize(
    "text",
    [
        '{"graph": ' + "[" * 50_000,
        GOOD * 20_001,
        " " * 5_000_001,
        '{"graph": [[9000, 1]]}',
        '{"tower": [' + "9" * 9000 + "]}",
        "9000 0",
    ],
    ids=lambda text: text[:16],
)
def test_a_trace_past_a_limit(text):
    with pytest.raises(LimitError):
        read_trace(text)


def test_packed_text_cannot_blow_up():
    assert unpack(pack("é" * 50), 100) == "é" * 50
    with pytest.raises(LimitError):
        unpack(pack("a" * 10**7), 100)
    with pytest.raises(InputError, match="cut short"):
        unpack(pack("some text")[:-3])


PIECES = [
    '{"graph":',
    '{"tower":',
    '{"polynomial":',
    '"x1"',
    '"line":',
    "null",
    "1.5",
    *'{}[],1 0+.\n"',
]


@settings(max_examples=600)
@given(st.binary() | st.lists(st.sampled_from(PIECES)).map(lambda pieces: "".join(pieces).encode()))
def test_any_bytes_give_a_trace_or_an_input_error(data):
    try:
        result = read_trace(decode(data)).trace.steps
    except InputError as error:
        result = str(error)
    assert result


@pytest.mark.parametrize(
    ("text", "options", "status", "words"),
    [
        (TEXTS["grids.txt"], [], 1, "Step 2 breaks “reduced”"),
        (TEXTS["heights.txt"], [], 1, "Step 4 breaks “length up by one”"),
        ("0\n0 1\n", ["--invariants", "cover", "-k", "2"], 0, "no step is bad"),
        ("0\n0 1\n", ["--invariants", "cover"], 1, "same side of k = 1"),
        ("0\n0 1\n", ["--invariants", "covers"], 2, "no invariant “covers”"),
        (GOOD + '{"tow', [], 3, "breaks off in line 2"),
    ],
)
def test_the_check_command(text, options, status, words, tmp_path, capsys):
    (tmp_path / "log").write_text(text, "utf-8")
    assert cli.main(["check", str(tmp_path / "log"), *options]) == status
    assert words in "".join(capsys.readouterr())
