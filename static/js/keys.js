// The keyboard. The Keys sheet lists these keys for the user.
import {all, around, optional, required} from "schubert/dom.js"
import {expectBox, typeAhead} from "schubert/typing.js"

/** @type {Record<string, string>} */
const STEPS = {ArrowLeft: "back", ArrowRight: "next", Home: "first", End: "last"}
/** @type {Record<string, [number, number]>} */
const DIRECTIONS = {ArrowLeft: [-1, 0], ArrowRight: [1, 0], ArrowUp: [0, -1], ArrowDown: [0, 1]}
/** @type {Record<string, string>} */
const TOOLS = {l: "pointer", d: "pen"}
const TYPING = "input:not([type=range], [type=file]), textarea, [contenteditable]"
const ONE_LINE = "input, textarea[rows='1']"

/** @typedef {(() => unknown) | null} Command */

/** @param {Element} element */
function centre(element) {
  const {x, y, width, height} = element.getBoundingClientRect()
  return [x + width / 2, y + height / 2]
}

/**
 * Of a drawing's targets, the nearest in a direction. Straight ahead counts as nearer.
 * @param {HTMLElement} target
 * @param {[number, number]} direction
 */
function neighbour(target, [dx, dy]) {
  const [x, y] = centre(target)
  let [best, least] = [target, Infinity]
  for (const other of all(target.closest(".scene") ?? target, "[tabindex]")) {
    const [u, v] = centre(other)
    const ahead = (u - x) * dx + (v - y) * dy
    const cost = ahead + 2 * Math.abs((u - x) * dy + (v - y) * dx)
    if (ahead > 1 && cost < least) [best, least] = [other, cost]
  }
  return best
}

/** @param {HTMLElement} app */
function leaveDrawing(app) {
  const beyond = optional(app, ".controls button") ?? required(app, ".side")
  beyond.tabIndex = Math.max(beyond.tabIndex, -1)
  beyond.focus({preventScroll: true})
}

/** The targets that were pressed by a key, and so should pass the focus on when they go. */
export const pressedByKey = new WeakSet()

/**
 * A listener for `keydown`.
 * @param {HTMLElement} app
 * @param {Send} send
 * @param {object} parts
 * @param {import("schubert/player.js").Player} parts.player
 * @param {import("schubert/display.js").Display} parts.display
 * @param {import("schubert/drawers.js").Drawers} parts.drawers
 * @param {import("schubert/lectern.js").Lectern} parts.lectern
 */
export function keyHandler(app, send, {player, display, drawers, lectern}) {
  // What the pointer pressed keeps the focus, but the keys should then still drive the trace.
  /** @type {HTMLElement | null} */
  let clicked = null
  app.addEventListener("pointerdown", (event) => {
    clicked = around(event, "button, select, [tabindex]")
  })

  /** @type {(forward: boolean) => Command} */
  function pageKey(forward) {
    if (optional(app, "[data-turns]")) return () => send("clicker", forward ? "1" : "-1")
    if (player.present) return () => player.step(forward ? "next" : "back")
    return display.presenting ? () => send(forward ? "redo" : "undo") : null
  }

  function find() {
    expectBox(app)
    send("dialog", "find")
  }

  /**
   * What a key does if a clicker may have sent it. Some send Page Up and Page Down, some arrows.
   * @type {(key: string) => Command}
   */
  function clickerKey(key) {
    if (key === "PageUp" || key === "PageDown") return pageKey(key === "PageDown")
    if (display.presenting && key in DIRECTIONS) return pageKey(/Right|Down/.test(key))
    // At a desk the arrows step the trace, and never give a solution away.
    if (key === "ArrowRight" && player.atEnd && optional(app, "[data-turns=ready]"))
      return pageKey(true)
    return key === "ArrowLeft" && !player.present ? pageKey(false) : null
  }

  /**
   * A clicker works from a box of one line too, unless its key would move the caret.
   * @type {(event: KeyboardEvent, box: HTMLElement) => Command}
   */
  function fromBox({key, ctrlKey, metaKey, altKey, shiftKey, isComposing}, box) {
    if (ctrlKey || metaKey || altKey || shiftKey || isComposing || !box.matches(ONE_LINE))
      return null
    const hasText = /** @type {HTMLInputElement} */ (box).value !== ""
    return (hasText || !display.presenting) && /Left|Right/.test(key) ? null : clickerKey(key)
  }

  /** @type {(event: KeyboardEvent, target: HTMLElement) => Command} */
  function command({key, ctrlKey, metaKey, altKey, shiftKey, repeat}, target) {
    const letter = key.toLowerCase()
    const inDrawing = target !== clicked && target.matches(".scene *")
    if (ctrlKey || metaKey) {
      if (letter !== "z" && letter !== "y") return null
      return () => send(letter === "y" || shiftKey ? "redo" : "undo")
    }
    if (altKey) return null
    if (key === "/" && optional(app, "[data-value=find]")) return find
    if (key === "?") return () => send("dialog", "keys")
    if (letter === "p" && optional(app, ".top [data-display=present]"))
      return () => display.present()
    if (letter === "t") return () => display.toggleTheme()
    if (display.presenting && letter === "m")
      return () => drawers.open(drawers.isOpen ? undefined : "menu")
    if (display.presenting && letter in TOOLS) return () => lectern.take(TOOLS[letter])
    if (key === "Escape" && drawers.isOpen) return () => drawers.open(undefined)
    if (key === "Escape") return inDrawing ? () => leaveDrawing(app) : () => display.present(false)
    const {nudges} = target.dataset
    if (nudges && key in DIRECTIONS && !shiftKey) return () => send(nudges, DIRECTIONS[key].join())
    if (inDrawing && key in DIRECTIONS) return () => neighbour(target, DIRECTIONS[key]).focus()
    const presses = key === "Enter" || (key === " " && target !== clicked)
    if (presses && target.matches("[role=button][data-act]")) {
      pressedByKey.add(target)
      return () => target.dispatchEvent(new Event("click", {bubbles: true}))
    }
    const shortcut = player.present && optional(app, `[data-shortcut="${CSS.escape(key)}"]`)
    if (shortcut) return () => shortcut.click()
    // A key that is held down stops at the end of the trace.
    const clicker = repeat && key in STEPS ? null : clickerKey(key)
    if (clicker || !player.present) return clicker
    if (key in STEPS) return () => player.step(STEPS[key])
    const isControl = target.matches("button, select, [type=file]")
    return key === " " && !(presses && isControl) ? () => player.toggle() : null
  }

  return (/** @type {KeyboardEvent} */ event) => {
    const target = /** @type {HTMLElement} */ (event.composedPath()[0])
    if (event.key === "Tab") clicked = null
    const choosing =
      target.matches("select") && target !== clicked && !/Left|Right|Page/.test(event.key)
    if (event.defaultPrevented) return
    if (!target.matches(TYPING) && typeAhead(app, event)) return event.preventDefault()
    if (choosing || optional(app, "dialog[open]")) return
    const run = target.matches(TYPING) ? fromBox(event, target) : command(event, target)
    if (!run) return
    event.preventDefault()
    const letsGo = (target === clicked && !target.dataset.nudges) || target.matches(TYPING)
    if (letsGo && app.hasAttribute("tabindex")) app.focus({preventScroll: true})
    else if (letsGo) target.blur()
    run()
  }
}
