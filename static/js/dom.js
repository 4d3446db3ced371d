// Small helpers for finding elements, which also tell the type checker what was found.

/**
 * An element that is always there.
 * @param {ParentNode} parent
 * @param {string} selector
 * @returns {HTMLElement}
 */
export function required(parent, selector) {
  const element = optional(parent, selector)
  if (!element) throw new Error(`The page has no ${selector}`)
  return element
}

/** @type {(parent: ParentNode, selector: string) => HTMLElement | null} */
export const optional = (parent, selector) => parent.querySelector(selector)

/** @type {(parent: ParentNode, selector: string) => HTMLElement[]} */
export const all = (parent, selector) => Array.from(parent.querySelectorAll(selector))

/** @param {Event} event */
export const targetOf = (event) => /** @type {HTMLElement} */ (event.target)

/**
 * The nearest element around an event's target that matches.
 * @type {(event: Event, selector: string) => HTMLElement | null}
 */
export const around = (event, selector) => targetOf(event).closest(selector)

/**
 * The element with the focus, in the document or shadow root that holds `app`.
 * @param {HTMLElement} app
 */
export function focusedIn(app) {
  const root = /** @type {Document | ShadowRoot} */ (app.getRootNode())
  return /** @type {HTMLElement | null} */ (root.activeElement)
}

/**
 * Whether what is in a box is larger than the box.
 * @param {Element} box
 */
export const overflows = (box) =>
  box.scrollHeight > box.clientHeight + 1 || box.scrollWidth > box.clientWidth + 1

/**
 * Finds the first of some choices that fits, or else the last, and leaves it applied.
 * Every choice after one that fits must fit too.
 * @template T
 * @param {T[]} choices
 * @param {(choice: T) => boolean} fits applies a choice, and says whether it fits
 */
export function firstFitting(choices, fits) {
  if (fits(choices[0])) return choices[0]
  let [low, high] = [0, choices.length - 1]
  while (high - low > 1) {
    const middle = (low + high) >> 1
    if (fits(choices[middle])) high = middle
    else low = middle
  }
  fits(choices[high])
  return choices[high]
}

/**
 * Does each task in turn. One that fails is logged, and does not stop the rest.
 * @param {(() => unknown)[]} tasks
 */
export function doEach(tasks) {
  for (const task of tasks) {
    try {
      task()
    } catch (error) {
      console.error(error)
    }
  }
}

/**
 * What `task` gives, or undefined if the browser refuses it, at once or later.
 * @template T
 * @param {() => T} task
 */
export function ifAllowed(task) {
  try {
    const result = task()
    if (result instanceof Promise) result.catch(() => {})
    return result
  } catch {
    return undefined
  }
}
