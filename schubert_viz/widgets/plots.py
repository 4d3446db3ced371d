"""A chart as a Bokeh plot. It is built from models and plain lists, so it needs no NumPy."""

from typing import Any

import bokeh.models

from ..draw.charts import Chart
from ..draw.styles import COLOURS

#: Bokeh's own annotations differ between the two versions that the app runs on.
models: Any = bokeh.models

#: The sides of a node and of its picture, where layers are 1 apart.
_FRAME, _PICTURE = 0.76, 0.66
_GREY = "#78808c"
_TIP = '<div style="font: 18px var(--serif); color: #1c2330; text-align: center">@tip{safe}</div>'
_ON_TAP = """
const [index] = cb_data.source.inspected.indices
if (index !== undefined) {
    const options = {detail: cb_data.source.data.value[index], bubbles: true, composed: true}
    cb_context.index.find_one(plot).el.dispatchEvent(new CustomEvent("schubert-pick", options))
}
"""
#: Each strand's colour in the light theme, and in the dark one.
_DARK = dict(pair for name, pair in COLOURS.items() if name[1:].isdigit())
_IN_THEME = """
const first = getComputedStyle(document.documentElement).getPropertyValue("--c0").trim()
const changes = new Map(first === firstWhenDark ? pairs : [])
return Array.from(xs, (colour) => changes.get(colour) ?? colour)
"""


def _themed(column: str) -> dict[str, Any]:
    """A column of colours. On a dark page, a strand's colour is the one that its pipe has there."""
    args = {"pairs": list(_DARK.items()), "firstWhenDark": COLOURS["c0"][1]}
    return {"field": column, "transform": models.CustomJSTransform(v_func=_IN_THEME, args=args)}


def _range(values: list[float], margin: float) -> Any:
    return models.Range1d(start=min(values) - margin, end=max(values) + margin)


def _add_axes(plot: Any, titles: tuple[str, str], is_square: bool) -> None:
    for dimension, (title, side) in enumerate(zip(titles, ("below", "left"), strict=True)):
        ticker = models.BasicTicker(
            min_interval=1,
            desired_num_ticks=4 if is_square else 8 - 5 * dimension,
            num_minor_ticks=0,
        )
        axis = models.LinearAxis(
            axis_label=title,
            ticker=ticker,
            axis_line_color=_GREY,
            major_tick_line_color=_GREY,
            major_label_text_color=_GREY,
            major_label_text_font_size="14px",
            axis_label_text_color=_GREY,
            axis_label_text_font_size="14px",
            axis_label_text_font_style="normal",
        )
        plot.add_layout(axis, side)
        grid = models.Grid(
            dimension=dimension, ticker=ticker, grid_line_color=_GREY, grid_line_alpha=0.15
        )
        plot.add_layout(grid)


class ChartPlot:
    """The plot of one chart, whose marks can change without losing the user's pan and zoom."""

    def __init__(self, chart: Chart) -> None:
        self.chart = chart
        points = chart.points
        self._source = models.ColumnDataSource(data={**points, **chart.marks})
        rise = (max(points["y"]) - min(points["y"])) * 0.04 + 0.5
        ranges = {
            "x_range": _range(points["x"], 0.3 if chart.axes else 0.8),
            "y_range": _range(points["y"], rise),
        }
        # Pictures stay square, and grow with the plot and with the zoom.
        if "picture" in points or chart.is_square:
            padding = 0.12 if chart.is_square else 0.04  # Dots at the edge must be whole.
            fitted = {name: models.DataRange1d(range_padding=padding) for name in ranges}
            ranges = {**fitted, "match_aspect": True}
        self.plot: Any = models.Plot(
            **ranges,
            sizing_mode="stretch_both",
            outline_line_color=None,
            background_fill_color=None,
            border_fill_color=None,
            toolbar_location="right" if "value" in points else None,
        )
        width = 2.5 if len(points["x"]) <= 60 else 1
        lines = models.Segment(
            x0="x0",
            y0="y0",
            x1="x1",
            y1="y1",
            line_color=_themed("colour"),
            line_dash={"field": "dash"},
            line_width=width,
        )
        self.plot.add_glyph(models.ColumnDataSource(data=chart.segments), lines)
        dots = models.Scatter(
            x="x",
            y="y",
            size="size",
            fill_color=_themed("fill"),
            line_color=_themed("outline"),
            line_width="width",
        )
        nodes = self.plot.add_glyph(self._source, dots)
        if "picture" in points:
            looks = {"fill_color": "fill", "line_color": "outline", "line_width": "width"}
            frame = models.Rect(x="x", y="y", width=_FRAME, height=_FRAME, border_radius=4, **looks)
            nodes = self.plot.add_glyph(self._source, frame)
            picture = models.ImageURL(
                url="picture", x="x", y="y", w=_PICTURE, h=_PICTURE, anchor="center"
            )
            self.plot.add_glyph(self._source, picture)
        self.plot.add_tools(models.HoverTool(renderers=[nodes], tooltips=_TIP, visible=False))
        if chart.axes:
            _add_axes(self.plot, chart.axes, chart.is_square)
        if "value" not in points:
            return
        zoom = models.WheelZoomTool()
        tap = models.TapTool(
            renderers=[nodes],
            behavior="inspect",
            callback=models.CustomJS(code=_ON_TAP, args={"plot": self.plot}),
            visible=False,
        )
        self.plot.add_tools(
            models.PanTool(),
            zoom,
            tap,
            models.ZoomInTool(),
            models.ZoomOutTool(),
            models.ResetTool(),
        )
        self.plot.toolbar.update(active_scroll=zoom, logo=None)

    def mark(self, chart: Chart) -> None:
        """Show the marks of ``chart``, which has the same key."""
        if chart.marks != self.chart.marks:
            self._source.data.update(chart.marks)
        self.chart = chart
