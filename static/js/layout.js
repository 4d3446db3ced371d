// Lays the app out by its own size, and tells the styles what they cannot ask for themselves.
import {all, firstFitting, optional, overflows, required} from "schubert/dom.js"

// In place of :has(), which Firefox lacks before version 121.
const CONTENTS = {
  lesson: ".lesson",
  task: ".lesson:not(.building)",
  board: ".lesson[data-holds-board]",
  outcome: ".lead :is(.outcome, [data-testid=reading])",
}
export const UNIT = 40 // SVG units to a cell, as in draw/svg.py
// In pixels: below these the app is compact, and above the last two it has room to spare.
const NARROW = 860
const LOW = 520
const ROOMY = 1200
const SPACIOUS = 1340
// What a screen gives up, in turn, until the drawing has its share of the height. A wide one gives
// up only the first.
const SACRIFICES = ["lead", "scrubber", "type", "heading", "lesson"]
const DRAWING_SHARE = {upright: 0.4, wide: 0.48}
// The sizes that a figure of formulas and small pictures may take.
const FILLS = Array.from({length: 19}, (_, step) => (2.4 * 0.91 ** step).toFixed(3))
const SLACK = 4 // pixels by which contents may overflow without needing to scroll

/** @param {HTMLElement} app */
export function markContents(app) {
  const found = Object.entries(CONTENTS).filter(([, selector]) => optional(app, selector))
  const names = found.map(([name]) => name).join(" ")
  if (app.dataset.holds !== names) app.dataset.holds = names
}

/** @type {WeakMap<HTMLElement, {lit: HTMLElement | null, height: number}>} */
const followed = new WeakMap()

/**
 * Scrolls a box to its lit part, when that part or the box's height has changed.
 * @param {HTMLElement} box
 * @param {HTMLElement | null} lit
 */
function follow(box, lit) {
  const last = followed.get(box)
  followed.set(box, {lit, height: box.clientHeight})
  if (!lit || (lit === last?.lit && box.clientHeight === last.height)) return
  const [outer, inner] = [box.getBoundingClientRect(), lit.getBoundingClientRect()]
  if (inner.top < outer.top || inner.bottom > outer.bottom) {
    box.scrollTop += inner.top - outer.top - (outer.height - inner.height) / 2
  }
}

/**
 * A box that scrolls must take the focus, or the keyboard could not scroll it.
 * @param {HTMLElement} app
 */
export function markScrollers(app) {
  for (const box of all(app, "[data-scrolls]")) {
    const scrolls =
      box.scrollHeight > box.clientHeight + SLACK || box.scrollWidth > box.clientWidth + SLACK
    if (scrolls) box.tabIndex = 0
    else box.removeAttribute("tabindex")
    follow(box, scrolls && box.matches(".formula, .follows") ? optional(box, ".lit") : null)
  }
}

/**
 * Puts the parts of a drawing in a row or in a column, whichever makes them clearly larger.
 * @param {HTMLElement} figure
 */
function arrangeParts(figure) {
  const drawing = optional(figure, ":is(.sheet, .stack) > [data-arrangements]")
  const text = drawing?.dataset.arrangements
  if (!drawing || !text) return
  const [row, column] = text
    .split(";")
    .map((one) => one.split(",").map((at) => at.split(" ").map(Number)))
  /** @param {number[][]} arrangement */
  const scale = ([[width, height]]) =>
    Math.min(figure.offsetWidth / width, figure.offsetHeight / height)
  const [size, ...places] = scale(column) > 1.1 * scale(row) ? column : row
  drawing.setAttribute("viewBox", `0 0 ${size.join(" ")}`)
  drawing.style.setProperty("--across", String(size[0] / UNIT))
  drawing.style.setProperty("--down", String(size[1] / UNIT))
  for (const [index, part] of all(drawing, ":scope > g").entries()) {
    const [x, y] = places[index]
    part.style.transform = `translate(${x}px, ${y}px)`
  }
}

export class Layout {
  #app
  #figure
  #sacrificed = 0
  #fill = FILLS[0]

  /** @param {HTMLElement} app */
  constructor(app) {
    this.#app = app
    this.#figure = required(app, ".figure")
  }

  /** Takes note of the app's size. */
  measure() {
    const {clientWidth: width, clientHeight: height, dataset, style} = this.#app
    style.setProperty("--w", `${width / 100}px`)
    style.setProperty("--h", `${height / 100}px`)
    this.#app.toggleAttribute("data-roomy", width >= ROOMY)
    this.#app.toggleAttribute("data-spacious", width >= SPACIOUS)
    if (width > NARROW && height >= LOW) delete dataset.compact
    else dataset.compact = width > 1.25 * height ? "sideways" : "upright"
  }

  /**
   * Within one trace things only ever give way, so that stepping does not make them jump about.
   * @param {boolean} afresh whether the input or the size has changed
   */
  makeRoom(afresh) {
    const app = this.#app
    if (afresh) {
      this.#sacrificed = 0
      this.#fitTabs()
    }
    const most = app.dataset.compact ? SACRIFICES.length : 1
    for (; ; this.#sacrificed++) {
      app.dataset.tight = SACRIFICES.slice(0, this.#sacrificed).join(" ")
      if (!this.#isCramped() || this.#sacrificed >= most) break
    }
  }

  // The tabs take their short names if the last would be out of sight.
  #fitTabs() {
    const tabs = optional(this.#app, ".top nav")
    this.#app.removeAttribute("data-slim")
    this.#app.toggleAttribute("data-slim", Boolean(tabs && tabs.scrollWidth > tabs.clientWidth))
  }

  #isCramped() {
    const app = this.#app
    if (app.dataset.compact !== "sideways") {
      const share = app.dataset.compact ? DRAWING_SHARE.upright : DRAWING_SHARE.wide
      return this.#figure.offsetHeight < share * app.clientHeight
    }
    const end = required(app, ".controls").getBoundingClientRect().bottom
    return end > app.getBoundingClientRect().bottom + 1
  }

  /**
   * Makes a figure that is not one drawing as large as fits.
   * @param {boolean} afresh
   */
  fill(afresh) {
    const figure = this.#figure
    arrangeParts(figure)
    if (afresh || optional(figure, ".tiles")) this.#fill = FILLS[0]
    const boxes = all(figure, ".scroller")
    if (!boxes.length) return figure.style.removeProperty("--fill")
    const most = Number(optional(figure, "[data-most]")?.dataset.most ?? Infinity)
    const choices = FILLS.slice(FILLS.indexOf(this.#fill)).filter((fill) => Number(fill) <= most)
    this.#fill = firstFitting(choices, (fill) => {
      figure.style.setProperty("--fill", fill)
      return !boxes.some(overflows)
    })
  }
}
