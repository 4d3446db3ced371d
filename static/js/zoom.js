// Magnifies a drawing whose cells have become too small to read or to hit.
const COMFORTABLE = 34 // pixels to a cell

export class Zoom {
  #figure
  #buttons
  #level = 1

  constructor(app) {
    this.#figure = app.querySelector(".figure")
    this.#buttons = app.querySelector(".zoom")
    this.#buttons.addEventListener("click", ({target}) => {
      if (target.dataset.zoom) this.#set(this.#level * 1.5 ** Number(target.dataset.zoom))
    })
    new ResizeObserver(() => this.refresh()).observe(this.#figure.parentNode)
  }

  refresh() {
    const box = this.#figure.querySelector(".sheet > svg")?.viewBox.baseVal
    const {clientWidth, clientHeight} = this.#figure.parentNode
    const cell = box ? 40 * Math.min(clientWidth / box.width, clientHeight / box.height) : Infinity
    this.#buttons.hidden = cell >= COMFORTABLE
    if (this.#buttons.hidden && this.#level !== 1) this.#set(1)
  }

  #set(level) {
    const figure = this.#figure
    const ratio = Math.max(1, Math.min(level, 12)) / this.#level
    const left = (figure.scrollLeft + figure.clientWidth / 2) * ratio - figure.clientWidth / 2
    const top = (figure.scrollTop + figure.clientHeight / 2) * ratio - figure.clientHeight / 2
    this.#level *= ratio
    figure.style.setProperty("--zoom", this.#level)
    figure.scrollTo(left, top)
  }
}
