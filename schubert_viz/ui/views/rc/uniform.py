"""An exactly uniform graph, beside a heat map of many."""

from collections import Counter
from math import sqrt

from ....draw.rcgraphs.chance import heat_map
from ....draw.rcgraphs.pipes import board
from ....draw.scene import two_pictures
from ....engine.chance.uniform import Numbering, numbering
from ....engine.prose import counted
from ....engine.rcgraphs import Cell
from ....engine.work import Computation
from ....notation.links import Link
from ...core.about import About, Paper, Topic
from ...core.fields import Lasts, Number
from ...core.jobs import Job, Partial
from ...core.markup import Content, math, tag
from ...core.mode import Mode, Screen
from ...core.scope import Scope
from ...parts.controls import button, card, note, setting
from ...parts.formulas import COUNT_WORK, absence
from ...parts.stepper import needed
from .cards import graph_card, lit_polynomial
from .current_graph import GRAPHS, SHOW, shows_pipes
from .seed import SEED

SAMPLE_LIMIT = 100_000
SAMPLES = Number(
    "samples",
    "how many samples the heat map counts",
    label="Samples",
    default="100",
    most=SAMPLE_LIMIT,
    width=5,
    lasts=Lasts.MODE,
)
SAMPLE = Number("sample", "the sample on the board", default="1", most=SAMPLE_LIMIT)
#: The crossings of the samples so far, and how many samples those are.
Tally = tuple[Counter[Cell], int]


def _tallying(graphs: Numbering, seed: int, samples: int) -> Computation[Tally]:
    counts: Counter[Cell] = Counter()
    for done in range(samples):
        progress = Partial(done / samples, (counts, done))
        drawing = graphs.sampling(seed, done + 1)
        try:
            while True:
                next(drawing)
                yield progress
        except StopIteration as end:
            counts.update(end.value.cells)
    return counts, samples


def _so_far(job: Job[Tally]) -> Tally:
    tally: Tally = job.progress.value if isinstance(job.progress, Partial) else (Counter(), 0)
    return job.value or tally


def _buttons(scope: Scope, opening: Link) -> Content:
    more = min(10 * scope[SAMPLES], SAMPLE_LIMIT)
    another = setting(sample=scope[SAMPLE] % SAMPLE_LIMIT + 1)
    return tag(
        "div",
        button("Another graph", "set", another, cls="primary", testid="another"),
        button(
            "10× samples",
            "set",
            setting(samples=more),
            disabled=more == scope[SAMPLES],
            testid="more",
        ),
        button(
            "Move it",
            "go",
            opening,
            title="Open it in Ladder and chute moves",
            testid="open-sample",
        ),
        cls="palette",
    )


def _show(scope: Scope) -> Screen:
    w, seed, sample, samples = scope.w, scope[SEED], scope[SAMPLE], scope[SAMPLES]
    graphs = needed(scope, ("numbering", w), lambda: numbering(w, COUNT_WORK), "the counts")
    key = "sample", w, seed, sample
    graph = needed(scope, key, lambda: graphs.sampling(seed, sample), "the sample")
    job = scope.jobs.get(("tally", w, seed, samples), lambda: _tallying(graphs, seed, samples))
    counts, done = _so_far(job)
    caption = (
        f"Sample {sample:,}. Each of the {graphs.count:,} graphs has exactly the same chance."
        if graphs.count > 1
        else "This permutation has one graph only, so every sample is the same."
    )
    error = ""
    if done > 4:
        error = (
            f" Each is likely to be within {100 / sqrt(done):.2g} points of the true percentage."
        )
    heat = card(
        "Heat map",
        note(f"The percentage of samples with a crossing in each cell.{error}"),
        aside=tag("span", counted(done, "sample"), testid="sample-count"),
        key="heat",
    )
    return Screen(
        lead="A random graph of w, and how often each cell has a crossing: darker is more often.",
        banner=None if job.value else tag("div", absence(job, "the heat map"), cls="shortcuts"),
        figure=two_pictures(
            board(graph, len(w), pipes=shows_pipes(scope)),
            heat_map(counts, done, len(w)),
            ("Graph", "Heat map"),
            gap=0,
            main=0,
        ),
        caption=tag("span", math(caption), testid="sample"),
        controls=_buttons(scope, GRAPHS.showing(Link(scope.link.view), graph)),
        side=(lit_polynomial(scope, graph), heat, graph_card(graph)),
    )


MODE = Mode(
    "random",
    "A uniform random graph",
    "Draw graphs of w with equal chances, and watch a heat map of their crossings sharpen.",
    _show,
    fields=[SHOW, SEED, SAMPLES, SAMPLE],
    examples={
        "13287654: one of 9,438": {"w": "13287654"},
        "1432: each cell’s share of five": {"w": "1432", "samples": "1000"},
        "Twelve letters": {"w": "1,3,2,6,5,4,12,11,10,9,8,7", "samples": "30"},
    },
    about=About(
        Topic.CHANCE,
        "A large permutation has too many graphs to list. A fair sample shows a typical one.",
        "A Little bump matches the graphs of w with those of the terms of its transition. So the "
        "graphs can be numbered, and a random number picks one.",
        (Paper.BILLEY_HOLROYD_YOUNG, ""),
        also="sample sampling probability heat map typical pipe dream seed",
    ),
)
