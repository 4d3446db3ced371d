"""What the Panel components share: a session, its messages, and parameters that follow it."""

import json
import sys
import warnings
from collections.abc import Sequence
from typing import TYPE_CHECKING, Any, ClassVar, Self

import param
from markupsafe import Markup
from panel.custom import JSComponent
from panel.io.state import state as panel_state
from panel.layout import Column
from panel.util.parameters import get_params_to_inherit
from panel.viewable import Child, Viewable
from panel.widgets.base import WidgetBase
from param.parameterized import _syncing, batch_call_watchers, edit_constant

from ..draw.fonts import FACES
from ..engine.errors import InputError
from ..engine.polynomials import Polynomial
from ..notation.links import LOCAL_SITE
from ..ui.assets import font_faces, script_modules, stylesheet
from ..ui.core.session import Frame, Session

if TYPE_CHECKING:
    from .plots import ChartPlot

#: In pixels: the height of a component that is told none, and the least of one that stretches.
_HEIGHT, _LEAST_HEIGHT = 560, 360
_NO_FONTS = (
    "This copy of schubert-viz has no fonts, as they could not be fetched from npm when it was "
    "installed. Its components work, but show formulas in the system's fonts. To add the fonts, "
    "repeat your pip install command with --force-reinstall --no-deps --no-cache-dir, "
    "where npm can be reached."
)


class Component(JSComponent, WidgetBase):
    """Events come as messages, because parameters would merge a burst of clicks.

    The values stay in Python, so a subclass names each of its own in ``_rename``.
    """

    polynomial = param.ClassSelector(
        class_=Polynomial,
        default=None,
        constant=True,
        doc="The polynomial on screen. None while it is being worked out, or if it is too large.",
    )
    theme: Any = param.Selector(objects=["auto", "light", "dark"], doc="With auto, the host's.")
    site = param.String(LOCAL_SITE, doc="The address of the site to which Share links.")
    window = param.Boolean(
        False, constant=True, doc="Whether it fills the window, and keeps its address and keys."
    )
    #: Holds the Bokeh plot, when the screen has one.
    plots = Child()

    _esm = 'export {render} from "schubert/component.js"'
    _importmap: ClassVar[Any] = {"imports": script_modules()}
    _rename: ClassVar[Any] = {"value": None, "polynomial": None, "label": None}
    __abstract = True

    def __init__(self, session: Session, **params: Any) -> None:
        self._session = session
        self._plot: ChartPlot | None = None
        #: The parameters as the screen last had them. A change from these is Python's own.
        self._followed: dict[str, Any] = {}
        #: The layout that the caller left to us, which a clone works out afresh.
        self._defaults = {k: v for k, v in _usual_layout(params).items() if k not in params}
        params |= self._defaults
        params["stylesheets"] = [stylesheet(), *params.get("stylesheets", ())]
        super().__init__(plots=Column(sizing_mode="stretch_both", margin=0), **params)  # type: ignore[no-untyped-call]
        inputs = self._inputs()
        if not self.window:  # A window is told by its address what to open.
            self._show(set(inputs))
        self.param.watch(self._on_input, inputs)
        _warn_if_fonts_are_missing()

    def clone(self, *objects: Any, **params: Any) -> Self:
        """A component that starts with the same parameters, but for ``params``.

        It has its own history, and from then on the two are independent.
        """
        if objects:
            raise TypeError(f"{type(self).__name__}.clone does not accept positional arguments.")
        # Besides window, the constant parameters are results, which the clone works out itself.
        kept = {
            name: value
            for name, value in get_params_to_inherit(self).items()
            if name == "window" or not (self.param[name].constant or name == "plots")
            if name not in self._defaults or value != self._defaults[name]
        }
        kept["stylesheets"] = [sheet for sheet in self.stylesheets if sheet != stylesheet()]
        if "value" in params:
            kept.pop("step", None)  # It is a step of the old value.
        return type(self)(**(kept | params))

    def controls(self, parameters: Sequence[str] = (), jslink: bool = True, **kwargs: Any) -> Any:
        """Widgets that set ``parameters``: by default, all that a widget can set.

        They are linked in Python whatever ``jslink`` says, because Python draws the component.
        """
        if not parameters:
            typed = [
                n for n in self._inputs() if not isinstance(self.param[n], param.ClassSelector)
            ]
            layout = [name for name in self._linkable_params if name in Viewable.param]
            parameters = [*typed, "theme", "site", *(name for name in layout if name != "name")]
        return super().controls(list(parameters), jslink=False, **kwargs)

    def _inputs(self) -> list[str]:
        """The parameters that go both ways."""
        return ["value"]

    def _event(self, changed: set[str]) -> tuple[str, str]:
        """The action and value that show the parameters, of which some have ``changed``."""
        raise NotImplementedError

    def _state(self) -> dict[str, Any]:
        """The parameters that the session's screen has."""
        screen = self._session.screen
        formulas = [value for _, value in screen.formulas] if screen else []
        return {"polynomial": next((f for f in formulas if isinstance(f, Polynomial)), None)}

    def _follow(self) -> None:
        """Bring the parameters up to the screen. Watchers hear only once all of them are right."""
        state = self._state()
        changed = {name: new for name, new in state.items() if not _same(getattr(self, name), new)}
        self._followed = state
        if changed:
            # Without _syncing, param would drop a reference, such as a pn.bind, that a value has.
            with batch_call_watchers(self), edit_constant(self), _syncing(self, changed):
                self.param.update(changed)

    def _on_input(self, *events: Any) -> None:
        changed = {
            e.name for e in events if not _same(getattr(self, e.name), self._followed.get(e.name))
        }
        if not changed:
            return
        try:
            self._show(changed)
        except InputError:
            self._follow()  # The screen has not changed, so the parameters go back to it.
            raise

    def _show(self, changed: set[str]) -> None:
        """Show what Python has set. Its caller reads the polynomial next, so that is finished."""
        frame = self._session.handle(*self._event(changed))
        if error := frame.get("error"):
            raise InputError(Markup(error[1].partition("<button")[0]).striptags())
        regions = frame["regions"]
        later: Frame = frame
        while later["working"]:
            later = self._session.handle("work")
            regions |= later["regions"]
        whole = {**frame, **later, "regions": regions, "client": None}
        self._send_msg(json.dumps(whole, ensure_ascii=False))
        self._draw_chart()
        self._follow()

    def _handle_msg(self, data: Any) -> None:
        if data["act"] == "fonts":
            reply = {**data, "regions": {}, "working": False, "fonts": font_faces()}
            self._send_msg(json.dumps(reply))
            return
        self._send_msg(self._session.reply(data))
        if panel_state.loaded:
            self._draw_chart()
        else:  # A server drops a plot that is added before the page has said that it is ready.
            panel_state.onload(self._draw_chart)
        self._follow()

    def _draw_chart(self) -> None:
        chart = self._session.screen.chart if self._session.screen else None
        if chart and self._plot and chart.key == self._plot.chart.key:
            self._plot.mark(chart)
        elif chart or self._plot:
            from panel.pane import Bokeh  # Only now, so that starting is quicker.

            from .plots import ChartPlot

            self._plot = ChartPlot(chart) if chart else None
            self.plots.objects = [Bokeh(self._plot.plot, margin=0)] if self._plot else []


def _usual_layout(params: dict[str, Any]) -> dict[str, Any]:
    """The layout parameters that suit those which the caller gave."""
    sizing_mode = params.get("sizing_mode", "fixed" if "width" in params else "stretch_width")
    if params.get("window"):
        return {"sizing_mode": sizing_mode}
    stretches = sizing_mode in ("stretch_height", "stretch_both")
    height = {"min_height": _LEAST_HEIGHT} if stretches else {"height": _HEIGHT}
    return {"sizing_mode": sizing_mode, "margin": 5, **height}


def _warn_if_fonts_are_missing() -> None:
    """pip hides what a successful build prints, so this is the first warning that a user sees."""
    is_built_site = sys.platform == "emscripten"  # Its page has fonts of its own.
    if not is_built_site and len(font_faces()) < len(FACES):
        warnings.warn(_NO_FONTS, stacklevel=1)  # From this one line, Python shows it once.


def _same(old: object, new: object) -> bool:
    return old is new or (type(old) is type(new) and old == new)
