// Keeps the one Bokeh plot in whichever holder the screen has for it.
import {around, optional, required} from "schubert/dom.js"

/** How soon to look again at a plot that Bokeh has not finished drawing. */
const RETRY_MS = 50

export class PlotKeeper {
  #app
  /** @type {HTMLElement | null} */
  #element = null

  /**
   * @param {HTMLElement} app
   * @param {Send} send
   */
  constructor(app, send) {
    this.#app = app
    app.addEventListener("schubert-pick", (event) => {
      if (event instanceof CustomEvent) send("pick", event.detail)
    })
    // A click gives the focus to an element of Bokeh's, but the arrow keys belong to the holder.
    app.addEventListener("keydown", (event) => {
      const holder = around(event, ".plot[data-nudges]")
      if (!holder || holder === event.target || !event.key.startsWith("Arrow")) return
      event.preventDefault()
      holder.focus({preventScroll: true})
      holder.dispatchEvent(new KeyboardEvent("keydown", event))
    })
  }

  /** @param {RenderContext} context */
  connect({model, view}) {
    const element = model.get_child("plots")
    this.#element = element
    let retry = 0
    // Bokeh lays a plot out again only when the whole page changes size.
    const fit = () => {
      clearTimeout(retry)
      const [plot] = view.child_views[0]?.child_views ?? []
      if (!plot || !element.clientWidth) return
      if (plot.has_finished()) plot.invalidate_layout()
      else retry = window.setTimeout(fit, RETRY_MS)
    }
    new ResizeObserver(fit).observe(element)
    // A canvas does not follow the theme by itself. The plot works its colours out again.
    const repaint = () =>
      requestAnimationFrame(() => {
        const [plot] = view.child_views[0]?.child_views ?? []
        for (const renderer of plot?.model.renderers ?? []) renderer.data_source.change.emit()
      })
    this.#app.addEventListener("schubert-display", repaint)
    matchMedia("(prefers-color-scheme: dark)").addEventListener("change", repaint)
    this.refresh()
  }

  refresh() {
    const holder = optional(this.#app, ".plot") ?? required(this.#app, ".spare")
    if (this.#element && this.#element.parentNode !== holder) holder.append(this.#element)
  }
}
