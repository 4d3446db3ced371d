"""What a view is made of: modes that turn a link into a screen, and clicks into new links."""

from collections.abc import Callable, Iterator, Mapping, Sequence, Set
from dataclasses import dataclass, field
from functools import cache
from typing import Any

from ...draw.charts import Chart
from ...draw.scene import Scene
from ...engine.errors import InputError
from ...engine.permutations import Permutation
from ...notation.links import Link
from ...notation.text import quoted
from .about import About
from .collection import Collection
from .common_fields import MODE_KEY, W
from .dice import Drill
from .fields import AnyField, Lasts
from .markup import Content
from .playhead import Playhead
from .questions import Quiz
from .scope import Formula, Scope


@dataclass
class Screen:
    """The parts of the page that a mode fills."""

    #: One line that says what to do.
    lead: str
    figure: Scene | Content
    caption: Content = None
    controls: Content = None
    side: Content = None
    #: What stands between the lead and the drawing.
    banner: Content = None
    #: What stands in the toolbar before and after the controls of the mode's fields.
    first_tools: Content = None
    tools: Content = None
    playhead: Playhead | None = None
    #: What the Bokeh plot shows, wherever the screen has put a ``plot_holder``.
    chart: Chart | None = None
    #: Whether the side needs more room than usual.
    wide: bool = False
    #: What is exported as the drawing, if the figure is not a scene.
    drawing: Scene | Callable[[], Scene] | None = None
    #: Where the page should go instead. The ``lead``, if there is one, then says why.
    redirect: Link | None = None
    #: Whether it only says why the mode's own screen cannot be drawn.
    is_stand_in: bool = False
    formulas: list[tuple[str, Formula]] = field(default_factory=list)


#: Takes the value that was clicked. Returns the new link, or None if the click no longer applies.
Action = Callable[[Scope, str], Link | None]


@dataclass(frozen=True)
class Mode:
    """One thing to do in a view."""

    key: str
    title: str
    #: One sentence on what it is for.
    purpose: str
    show: Callable[[Scope], Screen]
    #: Its parameters, in the order of their controls.
    fields: Sequence[AnyField] = ()
    actions: Mapping[str, Action] = field(default_factory=dict)
    #: The actions that are sent as the user types. The editor has its own Undo for those.
    typing: Set[str] = frozenset()
    #: The field beside which its algorithm's refusal appears.
    blames: AnyField = W
    #: The key of the card whose formula gets the room, and stays in sight on a small screen.
    main: str = "polynomial"
    #: Whether a permutation shows it at all. If the site's first does not, and the user has not
    #: worked on that, the mode opens on an example.
    suits: Callable[[Permutation], bool] = lambda w: True
    #: Whether the current permutation plays any part.
    uses_w: bool = True
    #: Each example's name, and the parameters that it sets.
    examples: Mapping[str, Mapping[str, str]] = field(default_factory=dict)
    about: About = field(default_factory=About)
    #: What Predict asks. With None, it asks which rule comes next.
    quiz: Quiz | None = None
    #: Whether w is what its trace finds out, so that it must not be seen while predicting.
    finds_w: bool = False
    #: Makes problems, if the mode can be practised.
    drill: Drill | None = None
    #: The diagrams that are found by clicking, if they are not the rc-graphs.
    collection: Collection[Any] | None = None
    #: The link that shows a typed value here. With None, the value's kind says where it opens.
    opens: Callable[[Scope, object], Link | None] = lambda scope, value: None


class View:
    """A tab of the page. It opens in the first of its modes."""

    def __init__(
        self,
        *modes: Mode,
        first_visit: Callable[[Scope], Link] = lambda scope: scope.link,
        mending: Callable[[Scope], Link | None] = lambda scope: None,
    ) -> None:
        self.modes = modes
        #: Adds to the link whatever the browser has stored for this view.
        self.first_visit = first_visit
        #: Where the link's board can be mended, if an edit has left it unfit for other modes.
        self.mending = mending
        lasting = (Lasts.PERMUTATION, Lasts.VIEW)
        #: The fields that outlast a change of mode, even through a mode that has no use for them.
        self.shared = list({f: None for mode in modes for f in mode.fields if f.lasts in lasting})

    def mode(self, link: Link) -> Mode:
        """The mode that ``link`` names."""
        key = link.get(MODE_KEY.name)
        for mode in self.modes:
            if key in (None, mode.key):
                return mode
        keys = ", ".join(mode.key for mode in self.modes)
        raise InputError(f"This view has no mode {quoted(key or '')}. Its modes are {keys}.")


class Views:
    """The tabs, each with its title and a function that loads it when it is first opened."""

    def __init__(self, **tabs: tuple[str, Callable[[], View]]) -> None:
        self.titles = {key: title for key, (title, _) in tabs.items()}
        self._loaders = {key: cache(load) for key, (_, load) in tabs.items()}

    def __getitem__(self, key: str) -> View:
        if key not in self.titles:
            known = ", ".join(self.titles)
            raise InputError(f"There is no view {quoted(key)}. The views are {known}.")
        return self._loaders[key]()

    def has_mode_of(self, link: Link) -> bool:
        """Whether the mode that ``link`` names is here. An editor has only one."""
        key = link.get(MODE_KEY.name)
        return link.view in self.titles and any(key in (None, m.key) for m in self[link.view].modes)

    def modes(self) -> Iterator[tuple[str, Mode]]:
        """Every mode, with the key of its view."""
        return ((key, mode) for key in self.titles for mode in self[key].modes)
