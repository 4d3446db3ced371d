// Boxes whose text goes to Python as it is typed: the finder's, and those of a lecture.
// `data-sends` holds the action, and any words that go before the text.
import {all, around, focusedIn, optional} from "schubert/dom.js"

/** The buttons that open a sheet with a box in focus. */
const OPENS_A_BOX = "[data-act=dialog][data-value=find], [data-act=lecture][data-value=add]"

/** @type {WeakMap<HTMLElement, {text: string, enter: boolean}>} By app, while such a sheet is awaited. */
const typedAhead = new WeakMap()

/**
 * Keeps the keys that follow for the box of the sheet that has just been asked for.
 * @param {HTMLElement} app
 */
export function expectBox(app) {
  typedAhead.set(app, {text: "", enter: false})
}

/**
 * Takes a key that was meant for a box that is not there yet, and returns whether it did.
 * @param {HTMLElement} app
 * @param {KeyboardEvent} event
 */
export function typeAhead(app, {key, ctrlKey, metaKey}) {
  const ahead = typedAhead.get(app)
  if (!ahead || ctrlKey || metaKey) return false
  if (key === "Enter") ahead.enter = true
  else if (key === "Backspace") ahead.text = ahead.text.slice(0, -1)
  else if (key.length === 1) ahead.text += key
  else return false
  return true
}

export class Typing {
  #channel
  /** @type {Map<string, string>} Only the newest text of a box is worth sending. */
  #unsent = new Map()
  #wantsFirst = false
  #app

  /**
   * @param {HTMLElement} app
   * @param {import("schubert/channel.js").Channel} channel
   */
  constructor(app, channel) {
    this.#app = app
    this.#channel = channel
    app.addEventListener("input", (event) => {
      const box = /** @type {HTMLInputElement | null} */ (around(event, "[data-sends]"))
      if (!box) return
      this.#unsent.set(box.dataset.sends ?? "", box.value)
      this.refresh()
    })
    // Whatever is done next must find the text there.
    for (const type of ["click", "change"]) app.addEventListener(type, () => this.#send(), true)
    app.addEventListener("click", (event) => around(event, OPENS_A_BOX) && expectBox(app))
    app.addEventListener("keydown", (event) => {
      this.#amongResults(event)
      this.#undo(event)
    })
  }

  #send() {
    for (const [address, text] of this.#unsent) {
      const [act, ...words] = address.split(" ")
      this.#channel.send(act, [...words, text].join(" "))
    }
    this.#unsent.clear()
  }

  refresh() {
    this.#catchUp()
    if (!this.#channel.userIdle) return
    if (this.#unsent.size) return this.#send()
    if (this.#wantsFirst) optional(this.#app, "dialog[open] .results button")?.click()
    this.#wantsFirst = false
    // A sheet whose work is done in slices says which message gets the next one.
    const [act, ...words] =
      optional(this.#app, "dialog[open] [data-repeats]")?.dataset.repeats?.split(" ") ?? []
    if (act) this.#channel.send(act, words.join(" "))
  }

  // Once the sheet has come, or has failed to, puts what was typed ahead into its box.
  #catchUp() {
    const ahead = typedAhead.get(this.#app)
    if (!ahead || !this.#channel.userIdle) return
    typedAhead.delete(this.#app)
    const box = /** @type {HTMLInputElement | null} */ (
      optional(this.#app, "dialog[open] [data-focus]")
    )
    if (!box || !ahead.text) return
    box.value = ahead.text + box.value
    this.#unsent.set(box.dataset.sends ?? "", box.value)
    this.#wantsFirst = ahead.enter
  }

  /**
   * In the lecture editor, outside its boxes, the keys for Undo and Redo press those buttons.
   * @param {KeyboardEvent} event
   */
  #undo(event) {
    const letter = event.key.toLowerCase()
    const isUndoKey = (event.ctrlKey || event.metaKey) && (letter === "z" || letter === "y")
    if (!isUndoKey || around(event, "[data-sends]")) return
    const what = letter === "y" || event.shiftKey ? "redo" : "undo"
    optional(this.#app, `dialog[open] [data-act=lecture][data-value=${what}]`)?.click()
  }

  /**
   * In the finder, the arrows go through the results, and Enter in its box opens the first.
   * @param {KeyboardEvent} event
   */
  #amongResults(event) {
    const stops = all(this.#app, "dialog[open] :is([role=searchbox], .results button)")
    const at = stops.indexOf(/** @type {HTMLElement} */ (focusedIn(this.#app)))
    const by = {ArrowDown: 1, ArrowUp: -1}[event.key]
    if (at < 0 || event.isComposing || !(by || (event.key === "Enter" && at === 0))) return
    event.preventDefault()
    if (by) return stops[at + by]?.focus()
    this.#wantsFirst = true
    this.refresh()
  }
}
