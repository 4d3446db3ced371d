// Input that comes faster than Python answers: a slider, and dragging a solid round.
// Only the newest position is sent, once the last has been drawn.
import {around, optional} from "schubert/dom.js"

const SLOP = 6 // pixels that a press may wander and still be a click
const PIXELS_A_PRESS = 30 // a drag this long is like one press of an arrow key

/**
 * What a drag that starts here would turn. It may start on anything that lies over that.
 * @param {Event} event
 */
export function turntableAt(event) {
  const part = around(event, ".scene g")?.closest(".scene > g")
  return part ? optional(part, "[data-nudges]") : null
}

export class Nudging {
  #app
  #channel
  /** @type {Message | null} */
  #slid = null
  /** @type {{act: string, x: number, y: number, moved: boolean} | null} */
  #held = null
  /** @type {{act: string, across: number, down: number} | null} */
  #unsent = null
  #droppedAt = -Infinity

  /**
   * @param {HTMLElement} app
   * @param {import("schubert/channel.js").Channel} channel
   */
  constructor(app, channel) {
    this.#app = app
    this.#channel = channel
    app.addEventListener("input", ({target}) => {
      const {dataset, value} = /** @type {HTMLInputElement} */ (target)
      if (!dataset.slides) return
      this.#slid = ["set", JSON.stringify({[dataset.slides]: value})]
      this.refresh()
    })
    app.addEventListener("pointerdown", (event) => {
      const act = event.isPrimary && !event.button && turntableAt(event)?.dataset.nudges
      this.#held = act ? {act, x: event.x, y: event.y, moved: false} : null
    })
    app.addEventListener("touchmove", (event) => this.#held && event.preventDefault(), {
      passive: false,
    })
    app.addEventListener("pointermove", (event) => this.#drag(event))
    for (const name of ["pointerup", "pointercancel"]) {
      app.addEventListener(name, (event) => this.#drop(event))
    }
    // The click that ends a drag is no click.
    app.addEventListener(
      "click",
      (e) => e.timeStamp - this.#droppedAt < 50 && e.stopPropagation(),
      true,
    )
  }

  /** @param {PointerEvent} event */
  #drag(event) {
    const held = this.#held
    if (!held) return
    if (!event.buttons) return this.#drop(event)
    const [dx, dy] = [event.x - held.x, event.y - held.y]
    if (!held.moved && Math.hypot(dx, dy) < SLOP) return
    // The shape that was pressed may be gone by the next frame.
    if (!held.moved) this.#app.setPointerCapture(event.pointerId)
    const {across, down} = this.#unsent ?? {across: 0, down: 0}
    this.#unsent = {act: held.act, across: across + dx, down: down + dy}
    this.#held = {act: held.act, x: event.x, y: event.y, moved: true}
    this.#app.dataset.dragging = ""
    this.refresh()
  }

  /** @param {Event} event */
  #drop(event) {
    if (this.#held?.moved) this.#droppedAt = event.timeStamp
    // Even if the press was on a point of the solid, the arrow keys now turn the solid.
    if (this.#held) optional(this.#app, ".scene [data-nudges]")?.focus({preventScroll: true})
    this.#held = null
    this.refresh()
  }

  refresh() {
    if (!this.#channel.userIdle) return
    if (this.#slid) this.#channel.send(...this.#slid)
    else if (this.#unsent) {
      const {act, across, down} = this.#unsent
      this.#channel.send(act, `${across / PIXELS_A_PRESS},${down / PIXELS_A_PRESS}`)
    } else if (!this.#held) delete this.#app.dataset.dragging
    this.#slid = this.#unsent = null
  }
}
