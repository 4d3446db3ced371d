// Keeps the one Bokeh plot in whichever holder the screen has for it.
export class PlotKeeper {
  #app
  #element

  constructor(app, model, view, send) {
    this.#app = app
    this.#element = model.get_child("plots")
    addEventListener("schubert-pick", ({detail}) => send("pick", detail))
    // Bokeh lays a plot out again only when the whole page changes size.
    new ResizeObserver(() => {
      for (const plot of view.child_views[0]?.child_views ?? []) {
        if (this.#element.clientWidth && plot.has_finished()) plot.invalidate_layout()
      }
    }).observe(this.#element)
    this.refresh()
  }

  refresh() {
    const holder = this.#app.querySelector(".plot") ?? this.#app.querySelector(".spare")
    if (this.#element.parentNode !== holder) holder.append(this.#element)
  }
}
