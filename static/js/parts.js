// A figure of two pictures is too small to read on a small screen, so it shows one at a time.
// Python names the pictures in data-parts, and says in data-main-part which to show first.
import {around, optional, required} from "schubert/dom.js"

// The side, in pixels, of the square that each picture gets when both are shown. Below the first
// there are buttons to choose one, and below the second one is chosen from the start.
const OFFERED = 260
const CHOSEN = 200
const BOTH = -1

export class PartSwitch {
  #app
  #viewport
  #buttons = document.createElement("div")
  #names = ""
  #part = BOTH
  #isOffered = false
  #byUser = false
  #size = ""

  /** @param {HTMLElement} app */
  constructor(app) {
    this.#app = app
    this.#viewport = required(app, ".viewport")
    const buttons = this.#buttons
    buttons.className = "choice parts"
    buttons.setAttribute("role", "group")
    buttons.setAttribute("aria-label", "Picture to show")
    buttons.addEventListener("click", (event) => {
      const part = around(event, "button")?.dataset.part
      if (!part) return
      this.#part = Number(part)
      this.#byUser = true
      app.dispatchEvent(new Event("schubert-display"))
    })
  }

  /** Call it once the figure is laid out. Returns what is shown, which changes with the choice. */
  refresh() {
    const whole = this.#app.dataset.compact ? optional(this.#viewport, "[data-parts]") : null
    const names = whole?.dataset.parts ?? ""
    const size = `${this.#app.clientWidth} ${this.#app.clientHeight}`
    // A caption that takes one more line must not switch the picture.
    if (names !== this.#names || size !== this.#size) this.#decide(whole, names)
    this.#size = size
    const part = this.#isOffered ? this.#part : BOTH
    if (this.#isOffered) this.#viewport.dataset.part = String(part)
    else delete this.#viewport.dataset.part
    for (const button of this.#buttons.querySelectorAll("button")) {
      button.setAttribute("aria-pressed", String(button.dataset.part === String(part)))
    }
    if (whole && part !== BOTH) frame(whole, part)
    return part
  }

  /**
   * @param {HTMLElement | null} whole
   * @param {string} names
   */
  #decide(whole, names) {
    if (names !== this.#names) {
      this.#names = names
      this.#byUser = false
      const each = names.split(",").map((name, part) => button(name, part))
      this.#buttons.replaceChildren(...each, button("Both", BOTH))
    }
    delete this.#viewport.dataset.part // It changes the room that is being measured.
    const {offsetWidth: width, offsetHeight: height} = this.#viewport
    const side = Math.max(Math.min(width / 2, height), Math.min(width, height / 2))
    this.#isOffered = Boolean(whole) && side < OFFERED
    if (!this.#byUser) this.#part = side < CHOSEN ? Number(whole?.dataset.mainPart) : BOTH
    if (this.#isOffered) this.#viewport.append(this.#buttons)
    else this.#buttons.remove()
  }
}

/**
 * @param {string} name
 * @param {number} part
 */
function button(name, part) {
  const made = document.createElement("button")
  made.type = "button"
  made.textContent = name
  Object.assign(made.dataset, {
    part: String(part),
    testid: `part-${name.toLowerCase().replace(" ", "-")}`,
  })
  return made
}

/**
 * Fills a drawing with one of its parts. The styles hide the other.
 * @param {HTMLElement} drawing
 * @param {number} part
 */
function frame(drawing, part) {
  const box = drawing.dataset.partBoxes?.split(",")[part]
  const group = drawing.children[part]
  if (!box || !(group instanceof SVGElement)) return
  group.style.transform = "none"
  drawing.setAttribute("viewBox", box)
}
