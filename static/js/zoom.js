// Magnifies a drawing: by its buttons, by a pinch, or by itself to keep a tree's branch readable.
import {around, optional, required, targetOf} from "schubert/dom.js"
import {UNIT} from "schubert/layout.js"
import {turntableAt} from "schubert/nudging.js"
import {PartSwitch} from "schubert/parts.js"

const COMFORTABLE = 34 // pixels to a cell
const READABLE = 40 // pixels to a cell, at which the words in a tree can be read
const STEP = 1.5
const MOST = 12
const SLOP = 6 // pixels that a press may wander and still be a click

/** @param {TouchList} touches */
function span(touches) {
  const [a, b] = [touches[0], touches[1]]
  const length = Math.hypot(a.clientX - b.clientX, a.clientY - b.clientY)
  return {x: (a.clientX + b.clientX) / 2, y: (a.clientY + b.clientY) / 2, length}
}

export class Zoom {
  #figure
  #buttons
  #parts
  #level = 1
  #byUser = false
  #mode = ""

  /** @param {HTMLElement} app */
  constructor(app) {
    this.#figure = required(app, ".figure")
    this.#buttons = required(app, ".zoom")
    this.#parts = new PartSwitch(app)
    this.#buttons.addEventListener("click", (event) => {
      const {zoom} = targetOf(event).dataset
      if (zoom) this.#by(STEP ** Number(zoom))
    })
    this.#watchPinch()
    this.#watchMouse()
  }

  get #drawing() {
    const svg = this.#figure.querySelector(".sheet > svg, .pictures > svg:last-child")
    return svg instanceof SVGSVGElement ? svg : null
  }

  #watchPinch() {
    const figure = this.#figure
    let last = {x: 0, y: 0, length: 1}
    figure.addEventListener(
      "touchstart",
      ({touches}) => {
        if (touches.length === 2) last = span(touches)
      },
      {passive: true},
    )
    figure.addEventListener(
      "touchmove",
      (event) => {
        if (event.touches.length !== 2 || !this.#drawing) return
        if (event.cancelable) event.preventDefault()
        const now = span(event.touches)
        figure.scrollBy(last.x - now.x, last.y - now.y)
        this.#by(now.length / last.length, now)
        last = now
      },
      {passive: false},
    )
    // A pinch on a touchpad comes as the wheel with Ctrl.
    figure.addEventListener(
      "wheel",
      (event) => {
        if (!event.ctrlKey || !this.#drawing) return
        event.preventDefault()
        this.#by(STEP ** -Math.max(-1, Math.min(event.deltaY / 40, 1)), event)
      },
      {passive: false},
    )
  }

  // A finger drags a magnified drawing by the browser's own scrolling. A mouse needs this.
  #watchMouse() {
    const figure = this.#figure
    /** @type {{x: number, y: number, moved: boolean} | null} */
    let held = null
    figure.addEventListener("pointerdown", (event) => {
      const isFree =
        event.pointerType === "mouse" &&
        !around(event, "[data-grip]:not([data-testid])") &&
        !turntableAt(event)
      held =
        isFree && this.#level > 1 && around(event, ".sheet")
          ? {x: event.x, y: event.y, moved: false}
          : null
    })
    figure.addEventListener("pointermove", ({x, y, buttons}) => {
      if (!held || !buttons || (!held.moved && Math.hypot(x - held.x, y - held.y) < SLOP)) return
      figure.scrollBy(held.x - x, held.y - y)
      held = {x, y, moved: true}
    })
    figure.addEventListener(
      "click",
      (event) => {
        if (held?.moved) event.stopPropagation()
        held = null
      },
      true,
    )
  }

  refresh() {
    const figure = this.#figure
    const mode = `${optional(figure, ".sheet")?.dataset.key} ${this.#parts.refresh()}`
    const box = this.#drawing?.viewBox.baseVal
    if (mode !== this.#mode || !box) this.#byUser = false
    this.#mode = mode
    const {offsetWidth, offsetHeight} = figure
    const cell = box
      ? UNIT * Math.min(offsetWidth / box.width, offsetHeight / box.height)
      : Infinity
    const followed = box && optional(figure, ".-followed")
    if (!this.#byUser) this.#set(followed && cell < COMFORTABLE ? READABLE / cell : 1)
    this.#buttons.hidden = cell >= COMFORTABLE && this.#level === 1
    if (followed && this.#level > 1) this.#bringIntoView(followed)
  }

  /** @param {Element} shape */
  #bringIntoView(shape) {
    const [outer, inner] = [this.#figure.getBoundingClientRect(), shape.getBoundingClientRect()]
    const across = inner.left < outer.left || inner.right > outer.right
    const down = inner.top < outer.top || inner.bottom > outer.bottom - inner.height
    this.#figure.scrollBy(
      across ? inner.left - outer.left - (outer.width - inner.width) / 2 : 0,
      down ? inner.top - outer.top - (outer.height - inner.height) / 2 : 0,
    )
  }

  /**
   * @param {number} factor
   * @param {{x: number, y: number}} [point] the place on the screen that stays still
   */
  #by(factor, point) {
    this.#byUser = true
    this.#set(this.#level * factor, point)
    if (this.#level > 1) this.#buttons.hidden = false
  }

  /**
   * @param {number} level
   * @param {{x: number, y: number}} [point]
   */
  #set(level, point) {
    const figure = this.#figure
    const next = Math.max(1, Math.min(level, MOST))
    if (next === this.#level) return
    const box = figure.getBoundingClientRect()
    const [x, y] = point ? [point.x - box.x, point.y - box.y] : [box.width / 2, box.height / 2]
    const ratio = next / this.#level
    const [left, top] = [(figure.scrollLeft + x) * ratio - x, (figure.scrollTop + y) * ratio - y]
    this.#level = next
    figure.style.setProperty("--zoom", String(next))
    figure.toggleAttribute("data-zoomed", next > 1)
    figure.scrollTo(left, top)
  }
}
