// The formula that stays in sight on a small screen: as much of the main one as fits, around
// the term that the last action marked. Dots stand for the rest.
import {all, firstFitting, optional, overflows, required} from "schubert/dom.js"

const SHRINKS = ["1", "0.9", "0.8", "0.7", "0.6"]
const INERT = ["data-testid", "data-act", "data-hint", "role", "tabindex"]

/**
 * A copy that is only for looking at.
 * @param {HTMLElement} element
 */
function copyOf(element) {
  const copy = /** @type {HTMLElement} */ (element.cloneNode(true))
  for (const part of [copy, ...all(copy, "*")]) for (const name of INERT) part.removeAttribute(name)
  for (const control of all(copy, "button, progress")) control.remove()
  return copy
}

/**
 * @param {HTMLElement} box
 * @param {string[]} shrinks
 */
function shrunkToFit(box, shrinks) {
  firstFitting(shrinks, (shrink) => {
    box.style.setProperty("--fit", shrink)
    return !overflows(box)
  })
  return !overflows(box)
}

/**
 * @param {HTMLElement} box
 * @param {HTMLElement} formula
 */
function showExcerpt(box, formula) {
  const copy = copyOf(formula)
  const name = optional(copy, ".name")
  const terms = all(copy, ".summand").filter((term) => optional(term, ".term"))
  const text = copy.lastElementChild?.textContent ?? ""
  box.replaceChildren(...copy.childNodes)
  if (shrunkToFit(box, terms.length ? SHRINKS.slice(0, 2) : SHRINKS) || !terms.length) return
  const marked = [".lit", ".missing", ".new"].map((mark) =>
    terms.findIndex((t) => optional(t, mark)),
  )
  const focus = marked.find((index) => index >= 0) ?? 0

  /** @type {(count: number, named?: boolean) => void} */
  const show = (count, named = true) => {
    const first = Math.max(0, Math.min(focus - (count >> 1), terms.length - count))
    const before = first > 0 || text.startsWith("⋯") ? "⋯" : ""
    const after = first + count < terms.length || text.endsWith("⋯") ? "+\u00a0⋯" : ""
    const parts = count ? [before, ...terms.slice(first, first + count), after] : ["⋯"]
    box.replaceChildren(...[(named && name) || "", ...parts].flatMap((part) => [part, " "]))
  }
  const counts = terms.map((_, index) => terms.length - index)
  firstFitting(counts, (count) => {
    show(count)
    return !overflows(box)
  })
  // Even one term may be too long. The name goes first, and then the term.
  for (const simpler of [() => show(1, false), () => show(0), () => show(0, false)]) {
    if (!overflows(box) || shrunkToFit(box, SHRINKS)) return
    simpler()
    shrunkToFit(box, SHRINKS)
  }
}

/** @type {WeakMap<HTMLElement, HTMLElement | null>} */
const mainCards = new WeakMap()

/**
 * Shows the formula of a card, now and whenever the room for it changes.
 * @param {HTMLElement} app
 * @param {HTMLElement | null} card the main one
 */
export function showLive(app, card) {
  if (!mainCards.has(app)) {
    const again = () => fill(app, mainCards.get(app) ?? null)
    new ResizeObserver(again).observe(required(app, ".live"))
  }
  mainCards.set(app, card)
  fill(app, card)
}

/**
 * @param {HTMLElement} app
 * @param {HTMLElement | null} card
 */
function fill(app, card) {
  if (!app.dataset.compact) return
  const [about, box] = [required(app, ".live > .about"), required(app, ".live > .excerpt")]
  const title = document.createElement("b")
  title.textContent = (card && optional(card, "h2")?.textContent) ?? "Details"
  const count =
    optional(app, "[data-testid=found-count]") ?? (card && optional(card, ".aside > span"))
  about.replaceChildren(title, count?.textContent ?? "")
  const formula = card && optional(card, ".formula")
  box.classList.toggle("words", !formula)
  if (formula) return showExcerpt(box, formula)
  const why = card && optional(card, ".note")
  box.replaceChildren(...(why ? copyOf(why).childNodes : []))
  shrunkToFit(box, SHRINKS)
}
