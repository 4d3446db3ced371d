// The sheet that opens over the page, and copying from it.
import {around, optional, required, targetOf} from "schubert/dom.js"
import {morph} from "schubert/morph.js"

const STAYING = new Set(["dialog", "export", "lecture"])
const COPIED_FOR = 1500 // ms

export class Sheet {
  #dialog
  #body

  /** @param {HTMLElement} app */
  constructor(app) {
    const dialog = /** @type {HTMLDialogElement} */ (required(app, "dialog"))
    this.#dialog = dialog
    this.#body = required(dialog, "div")
    dialog.addEventListener("click", (event) => {
      const target = targetOf(event)
      const act = around(event, "[data-act]")?.dataset.act
      const leaves = act && !STAYING.has(act)
      if (target === dialog || leaves || around(event, "[data-close]")) dialog.close()
      if (target.matches("[data-copy]")) copy(target)
    })
  }

  /**
   * @param {Frame} frame
   * @param {Message | undefined} message
   */
  refresh(frame, message) {
    const dialog = this.#dialog
    if (frame.dialog) {
      this.#open(frame.dialog)
    } else if (frame.refreshed) {
      const isSame = frame.refreshed.includes(`data-sheet="${dialog.dataset.sheet}"`)
      if (dialog.open && isSame) morph(this.#body, frame.refreshed)
      this.#keepFocus()
    } else if ((frame.error || frame.push) && message?.[0] !== "work") {
      dialog.close()
    }
    if (frame.error) optional(dialog, "[data-repeats]")?.remove()
    if (frame.dialog || message?.[1].match(/^(earlier|later|undo|redo)$/)) {
      optional(dialog, ".slides [aria-current]")?.scrollIntoView({block: "nearest"})
    }
  }

  /** @param {string} html */
  #open(html) {
    const dialog = this.#dialog
    // Whatever was typed in a sheet that has been closed is gone.
    if (!dialog.open) this.#body.replaceChildren()
    morph(this.#body, html)
    dialog.dataset.sheet = optional(dialog, "header")?.dataset.sheet ?? "plain"
    if (!dialog.open) dialog.showModal()
    // On a phone, the keyboard would cover what there is to choose from.
    const first = matchMedia("(pointer: coarse)").matches ? null : optional(dialog, "[data-focus]")
    first?.focus()
    this.#keepFocus()
  }

  // The button that was pressed may have gone.
  #keepFocus() {
    if (this.#dialog.open && !this.#dialog.matches(":focus-within")) {
      optional(this.#dialog, "[data-close]")?.focus({preventScroll: true})
    }
  }

  /**
   * Adds a warning to the sheet, and returns whether it is open to show it.
   * @param {string} text
   */
  tell(text) {
    if (!this.#dialog.open) return false
    optional(this.#body, "[data-key=warning]")?.remove()
    const line = document.createElement("p")
    line.className = "warning"
    line.setAttribute("role", "alert")
    Object.assign(line.dataset, {key: "warning", testid: "sheet-warning"})
    line.textContent = text
    this.#body.append(line)
    line.scrollIntoView({block: "nearest"})
    return true
  }
}

/** @param {HTMLTextAreaElement} box */
async function copied(box) {
  box.select()
  try {
    await navigator.clipboard.writeText(box.value)
    return true
  } catch {
    return document.execCommand("copy") // The clipboard's own interface is missing on plain HTTP.
  }
}

/** @param {HTMLElement} button */
async function copy(button) {
  const box = button.closest(".copyable")?.querySelector("textarea")
  if (!box) return
  button.dataset.label ??= button.textContent
  button.textContent = (await copied(box).catch(() => false)) ? "Copied" : "Press Ctrl+C"
  setTimeout(() => {
    button.textContent = button.dataset.label ?? button.textContent
  }, COPIED_FOR)
}
