"""What is read off a release by scripts/pin_release.py, and off this version by the tests."""

import inspect

from headless import Elements

import schubert_viz
from schubert_viz import cli

#: Expressions whose values are pickled. Between them they hold every class of marks.
SAMPLE_VALUES = [
    "Permutation([1, 4, 3, 2])",
    "double_schubert([1, 3, 2])",
    "RCGraph.bottom([1, 4, 3, 2])",
    "RCGraph.bottom([1, 4, 3, 2]).moves()",
    "PipeDream([(1, 2), (2, 1)])",
    "DoubleRCGraph.bottom([1, 3, 2])",
    "Tower([0, 2, 1])",
    "multiply([2, 1], [1, 3, 2])",
    "hunt_rule(lambda u, v: [u * v], 3)",
    "first_violation([Step(Tower([1]), '', ''), Step(Tower([1]), '', '')], ['length'])",
    """read_trace('{"tower": [1], "line": 3}')""",
    "algorithms.slide_word",
    "algorithms.slide_word([1, 2])",
    "algorithms.tower_pieri_row([2, 1], 1, 1)",
    "algorithms.monk_insert([(1, 2)], 2, 2)",
    "algorithms.schensted_insert([(1, 2)], 2, 2)",
    "algorithms.kohnert([1, 3, 2])",
    "algorithms.divided_differences([1, 3, 2])",
    "algorithms.up_stair([1, 3, 2])",
    "algorithms.e_operator([1, 3, 2])",
    "algorithms.bruhat_recursion([1, 3, 2])",
    "algorithms.amato([2, 1], [2, 3, 1])",
    "algorithms.double_monk([2, 1], 1)",
    "algorithms.expand_in_schubert(Polynomial.x(2))",
    "algorithms.expand_over_symmetric(Polynomial.x(2), 2)",
    "algorithms.reduction(2, 2)",
    "algorithms.littlewood_richardson([1], [1])",
    "grothendieck([1, 3, 2])",
    "multiply_double([2, 1], [2, 1])",
    "multiply_quantum([2, 1], [2, 1])",
    "quantum_schubert([3, 1, 2])",
    "stanley([3, 2, 1])",
    "BumplessPipeDream.rothe([1, 4, 3, 2])",
    "BumplessPipeDream.rothe([1, 4, 3, 2]).moves()",
    "KohnertDiagram([(2, 1)])",
    "Tableau([[1, 1], [2]])",
    "algorithms.pop(BumplessPipeDream.rothe([1, 3, 2]))",
    "algorithms.push([(1, 2)])",
    "algorithms.mitosis([1, 3, 2])",
    "algorithms.demazure_product([(1, 2), (2, 1)])",
    "algorithms.little_bump([2, 1])",
    "algorithms.transition_tree([2, 1, 4, 3])",
    "algorithms.puzzles([1], [1], 2, 4)",
    "algorithms.quantum_monk([2, 1], 1)",
    "algorithms.count_subspaces(2, 4)",
]


def _parameters(thing):
    try:
        found = inspect.signature(thing).parameters.values()
    except (TypeError, ValueError):  # It is a property, a field or a built-in.
        return ""
    marks = {"VAR_POSITIONAL": "*", "VAR_KEYWORD": "**", "KEYWORD_ONLY": "keyword:"}
    return " ".join(
        marks.get(p.kind.name, "") + p.name + ("" if p.default is p.empty else f"={p.default!r}")
        for p in found
    )


def public_signatures():
    """The parameters of each public name, and of each public member of a class."""
    algorithms = schubert_viz.algorithms
    things = {name: getattr(schubert_viz, name) for name in schubert_viz.__all__}
    things |= {f"algorithms.{name}": getattr(algorithms, name) for name in algorithms.__all__}
    for name, thing in list(things.items()):
        owners = getattr(thing, "__mro__", ())
        for owner in (c for c in owners if c.__module__.startswith("schubert_viz")):
            for member, value in vars(owner).items():
                is_operator = member.startswith("__") and inspect.isfunction(value)
                if is_operator or not member.startswith("_"):
                    things[f"{name}.{member}"] = getattr(thing, member, None)
    return {name: _parameters(thing) for name, thing in sorted(things.items())}


def widget_parameters():
    """The parameters that each component adds to Panel's, with their defaults."""
    from panel.custom import JSComponent

    from schubert_viz import widgets

    return {
        name: {
            key: ("constant " if parameter.constant else "") + repr(parameter.default)
            for key, parameter in sorted(getattr(widgets, name).param.objects().items())
            if key not in JSComponent.param
        }
        for name in widgets.__all__
    }


def command_flags():
    """Each command's flags and their choices."""
    commands = cli._parser()._subparsers._group_actions[0].choices
    return {
        name: sorted(
            word
            for action in parser._actions
            for word in (*(action.option_strings or [action.dest]), *(action.choices or ()))
        )
        for name, parser in commands.items()
    }


def shown_state(page):
    """What identifies the state on a page, however it is laid out."""
    figure = Elements(page.regions["figure"]).all
    state = {
        "drawn": [e["aria-label"] for e in figure if e["tag"] == "svg" and "aria-label" in e][:3]
    }
    for name in ("step-count", "step-caption", "monomial", "found-count", "term-count"):
        if found := page.find(name):
            state[name] = found[0]["text"]
    return state


def ids_on(page):
    return sorted({element["data-testid"] for element in page.elements if "data-testid" in element})
