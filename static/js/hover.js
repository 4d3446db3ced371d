// Pointing at a hotspot shows its hint and the shapes that it reveals, with no round trip.
import {all, around, optional, required, targetOf} from "schubert/dom.js"
import {pressedByKey} from "schubert/keys.js"

const SPOT = "[data-hint], [data-reveals]"
// What these show would be lost to their own action, so a finger's first tap only shows it.
// A move's landing place is not one: its arrow is always there.
const LOOK_FIRST = "[data-act][data-reveals]:not([data-grip][data-testid]), [data-act][data-leaves]"

/** @param {HTMLElement} app */
export function watchPointer(app) {
  const hint = required(app, ".hint")
  /** @type {HTMLElement | null} */
  let current = null
  let onlyLooking = false
  let tapped = "" // The hint of what a finger has just set off.
  let captionAtTap = ""
  const caption = () => required(app, ".caption").textContent ?? ""

  /** @param {HTMLElement | null} spot */
  function show(spot) {
    current = spot
    for (const shape of all(app, ".revealed")) shape.classList.remove("revealed")
    for (const name of spot?.dataset.reveals?.split(" ") ?? []) {
      for (const shape of all(app, `[data-when~="${CSS.escape(name)}"]`)) {
        shape.classList.add("revealed")
      }
    }
    hint.innerHTML = spot?.dataset.hint ?? ""
  }

  /** @param {Event} event */
  function follow(event) {
    const spot = around(event, SPOT)
    if (spot !== current) show(spot)
  }

  app.addEventListener("pointermove", (event) => {
    if (event.pointerType !== "touch") follow(event)
  })
  app.addEventListener("pointerdown", (event) => {
    const spot = around(event, SPOT)
    onlyLooking =
      event.pointerType === "touch" && spot !== current && Boolean(spot?.matches(LOOK_FIRST))
    tapped = event.pointerType === "touch" && !onlyLooking ? (spot?.dataset.hint ?? "") : ""
    captionAtTap = caption()
    follow(event)
  })
  app.addEventListener(
    "click",
    (event) => {
      if (!onlyLooking) return
      onlyLooking = false
      event.stopPropagation()
      hint.insertAdjacentHTML("beforeend", " <small>Tap again to do it.</small>")
    },
    true,
  )
  app.addEventListener("pointerleave", (event) => {
    if (event.pointerType !== "touch") show(null)
  })
  app.addEventListener("focusin", (event) => {
    if (targetOf(event).matches(":focus-visible")) follow(event)
  })

  return {
    show,
    /**
     * A new drawing ends the preview, so that the caption and the animation can be seen. If it
     * took away the hotspot that had the keyboard's focus, a similar one gets it. A finger cannot
     * point, so the hint of its tap stays, unless that would cover a caption with something new.
     * @param {HTMLElement | null} focused
     */
    refresh(focused) {
      show(null)
      if (!captionAtTap.includes(caption())) tapped = ""
      if (!optional(app, ".stepper")) hint.innerHTML = tapped
      if (focused && !focused.isConnected && pressedByKey.has(focused)) {
        const next = optional(app, `[data-act="${focused.dataset.act}"][tabindex="0"]`)
        next?.focus({preventScroll: true})
      }
    },
  }
}
