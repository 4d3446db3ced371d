// Makes a double click act once. Its second click would take a move back, or answer a question
// that has not been seen. On a button that is meant to be pressed again and again, each click counts.
import {around} from "schubert/dom.js"

const ACTS = ["step", "rule", "travel", "turn", "undo", "redo", "random", "next-word"]
const LECTURE_ACTS = ["undo", "redo", "earlier", "later"]
const REPEATING = [
  ...ACTS.map((act) => `button[data-act=${act}]`),
  ...LECTURE_ACTS.map((value) => `button[data-act=lecture][data-value=${value}]`),
  "button[data-act=set]:not([aria-pressed])",
].join()
const ACTING = "[data-act], form button"
// In pixels. A phone counts two quick taps as a double one even when they are far apart.
const NEAR = 16

/** @typedef {{name: string, repeats: boolean, x: number, y: number}} Clicked */

/** @param {HTMLElement} spot */
const nameOf = (spot) => `${spot.dataset.act} ${spot.dataset.testid}`

/**
 * Call it before anything else listens for clicks.
 * @param {HTMLElement} app
 */
export function watchDoubleClicks(app) {
  /** @type {Clicked | null} What the last click acted on. */
  let last = null
  /** @type {Clicked | null} */
  let clicked = null
  app.addEventListener(
    "click",
    (event) => {
      const spot = around(event, ACTING)
      const isWanted = last?.repeats && spot && nameOf(spot) === last.name
      const isNear = last && Math.hypot(event.clientX - last.x, event.clientY - last.y) < NEAR
      if (event.detail > 1 && isNear && !isWanted) {
        event.stopImmediatePropagation()
        event.preventDefault()
        return
      }
      last = null
      const {clientX: x, clientY: y} = event
      clicked = spot && {name: nameOf(spot), repeats: spot.matches(REPEATING), x, y}
    },
    true,
  )
  // A tap that only previews a move is stopped before it gets here, so the next tap still acts.
  app.addEventListener("click", () => {
    last = clicked
  })
  // Typing or choosing between two clicks makes them separate.
  app.addEventListener("input", () => {
    last = null
  })
}
