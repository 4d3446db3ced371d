// Text fields and menus. They show what Python says, but never lose what is being typed.
import {all, around, focusedIn, optional} from "schubert/dom.js"

/** @typedef {HTMLInputElement} Field A textarea or a menu has all that is used of this. */

/** @param {EventTarget | null} target */
const asField = (target) => /** @type {Field} */ (target)

/**
 * A sandboxed frame may forbid forms, and the browser then sends no event. So we send it.
 * @param {Event} cause
 */
function submit(cause) {
  cause.preventDefault()
  around(cause, "form")?.dispatchEvent(new Event("submit", {bubbles: true, cancelable: true}))
}

export class Fields {
  #app
  /**
   * For each field with text of the user's own: the message that sent it, or null if none has.
   * @type {Map<Field, number | null>}
   */
  #typed = new Map()
  /** @type {number | null} */
  #submitted = null

  /**
   * @param {HTMLElement} app
   * @param {Send} send
   */
  constructor(app, send) {
    this.#app = app
    app.addEventListener("input", ({target}) => {
      if (asField(target).form) this.#typed.set(asField(target), null)
    })
    app.addEventListener("change", ({target}) => {
      const {dataset, value} = asField(target)
      if (dataset.choose) send(dataset.choose, value)
    })
    app.addEventListener("keydown", (event) => {
      if (event.key !== "Enter" || event.isComposing) return
      const oneLine = event.shiftKey ? "form input" : "form input, form textarea[rows='1']"
      if (around(event, oneLine)) submit(event)
    })
    app.addEventListener("click", (event) => {
      if (around(event, "form button:not([type=button])")) submit(event)
    })
    app.addEventListener("submit", (event) => {
      event.preventDefault()
      this.#send(/** @type {HTMLFormElement} */ (event.target), send)
    })
  }

  /**
   * @param {HTMLFormElement} form
   * @param {Send} send
   */
  #send(form, send) {
    const values = Object.fromEntries(new FormData(form))
    for (const field of all(form, "[data-keeps]").map(asField)) {
      if (!field.value) delete values[field.name]
    }
    const act = form.dataset.submit ?? "fields"
    const text = act === "fields" ? JSON.stringify(values) : String(Object.values(values)[0])
    this.#submitted = send(act, text)
    for (const field of this.#typed.keys()) {
      if (field.form === form) this.#typed.set(field, this.#submitted)
    }
  }

  /**
   * @param {Frame} frame
   * @param {boolean} isLast whether it answers the user's last event
   */
  refresh(frame, isLast) {
    const app = this.#app
    // With new input for a trace, the keys should step it and no longer move the caret.
    if (frame.serial === this.#submitted && !frame.error && !optional(app, ".lesson :focus")) {
      optional(app, "[data-play]")?.focus({preventScroll: true})
    }
    const activeForm = focusedIn(app)?.closest("form")
    for (const [field, serial] of this.#typed) {
      // Text gives way once it is accepted, or once the user has gone on to something else.
      const accepted = serial !== null && serial <= frame.serial
      const left = serial === null && field.form !== activeForm && frame.push !== false
      if (((accepted || left) && frame.error === null) || !field.isConnected) {
        this.#typed.delete(field)
      }
    }
    for (const field of all(app, "[data-shows]").map(asField)) {
      const isAhead = field.dataset.slides && !isLast
      const held = this.#typed.has(field) || field.matches("[type=range]:active") || isAhead
      const {shows = ""} = field.dataset
      if (!held && field.value !== shows) field.value = shows
    }
  }
}
