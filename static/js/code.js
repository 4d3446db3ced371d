// Keeps the editor and the link's code in step. The editor itself loads when it is first needed.
import {optional} from "schubert/dom.js"

const PAUSE = 250 // ms of no typing, after which the code goes into the link

/**
 * What there is under `panel serve`, or if the editor's files do not arrive.
 * @type {EditorMaker}
 */
function plainEditor(parent, code, {onChange}) {
  const box = Object.assign(document.createElement("textarea"), {value: code, oninput: onChange})
  box.setAttribute("aria-label", "Python code")
  parent.append(box)
  return {
    get code() {
      return box.value
    },
    set code(text) {
      box.value = text
    },
    light() {},
    mark() {},
  }
}

/** @returns {Promise<EditorMaker>} */
async function editorMaker() {
  return (await globalThis.schubertHost?.editor().catch(() => null)) ?? plainEditor
}

export class Code {
  #app
  #channel
  /** @type {HTMLElement | null} */
  #holder = null
  /** @type {Editor | null} */
  #editor = null
  /** @type {number | undefined} Set while typed code has yet to be sent. */
  #timer
  #sent = 0
  #refused = false
  #lit = ""
  // Set while the editor is given the link's code, which is no typing of the user's.
  #isFilling = false

  /**
   * @param {HTMLElement} app
   * @param {import("schubert/channel.js").Channel} channel
   */
  constructor(app, channel) {
    this.#app = app
    this.#channel = channel
    // Whatever the user does next sees the code as it stands.
    for (const type of ["click", "submit", "change", "focusout"]) {
      app.addEventListener(type, () => this.flush(), true)
    }
  }

  #stopTimer() {
    clearTimeout(this.#timer)
    this.#timer = undefined
  }

  /** Sends what has been typed, without waiting for a pause. */
  flush() {
    if (this.#timer === undefined) return
    this.#stopTimer()
    const code = this.#editor?.code
    if (code !== this.#holder?.dataset.code) this.#sent = this.#channel.send("edit", code)
  }

  /** @param {HTMLElement} holder */
  async #mount(holder) {
    const make = await editorMaker()
    if (holder !== this.#holder) return
    this.#editor = make(holder, holder.dataset.code ?? "", {
      onChange: () => {
        if (this.#isFilling) return
        this.#app.dispatchEvent(new CustomEvent("schubert-code", {detail: this.#editor?.code}))
        clearTimeout(this.#timer)
        this.#timer = setTimeout(() => this.flush(), PAUSE)
      },
      onRun: () => optional(this.#app, "[data-act=run]")?.click(),
      onBreak: (line) => {
        this.flush()
        this.#channel.send("break", String(line))
      },
    })
    this.refresh({serial: this.#sent})
  }

  /** @param {Pick<Frame, "serial" | "error">} frame */
  refresh(frame) {
    const holder = optional(this.#app, ".editor")
    if (holder !== this.#holder) {
      this.#stopTimer()
      this.#holder = holder
      this.#editor = null
      this.#lit = ""
      if (holder) this.#mount(holder)
    }
    if (!this.#editor || !holder) return
    if (frame.serial === this.#sent) this.#refused = Boolean(frame.error)
    const {code = "", line, wrong, breaks} = holder.dataset
    const settled = this.#timer === undefined && frame.serial >= this.#sent && !this.#refused
    if (settled && this.#editor.code !== code) {
      this.#isFilling = true
      this.#editor.code = code
      this.#isFilling = false
    }
    if (settled) this.#editor.mark(breaks?.split(",").map(Number) ?? [])
    if (this.#lit !== `${line} ${wrong}`) {
      this.#editor.light({"step-line": Number(line), "wrong-line": Number(wrong)})
    }
    this.#lit = `${line} ${wrong}`
  }
}
