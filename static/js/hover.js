// Pointing at a hotspot shows its hint and the shapes that it reveals, with no round trip.
const SPOT = "[data-hint], [data-reveals]"

export function watchPointer(app) {
  const hint = app.querySelector(".hint")
  let current = null
  let pointer = null

  function show(spot) {
    current = spot
    for (const shape of app.querySelectorAll(".revealed")) shape.classList.remove("revealed")
    for (const name of spot?.dataset.reveals?.split(" ") ?? []) {
      for (const shape of app.querySelectorAll(`[data-when~="${CSS.escape(name)}"]`)) {
        shape.classList.add("revealed")
      }
    }
    hint.innerHTML = spot?.dataset.hint ?? ""
  }

  function follow(event) {
    const spot = event.target.closest(SPOT)
    if (spot !== current) show(spot)
  }

  app.addEventListener("pointermove", (event) => {
    pointer = event.pointerType === "touch" ? null : event
    if (pointer) follow(event)
  })
  app.addEventListener("pointerdown", follow)
  app.addEventListener("pointerleave", (event) => {
    if (event.pointerType !== "touch") show((pointer = null))
  })
  app.addEventListener("focusin", (event) => {
    if (event.target.matches(":focus-visible")) follow(event)
  })

  return {
    // A new drawing ends the preview, so that the caption and the animation can be seen. If it
    // took away the hotspot that had the keyboard's focus, a similar one gets it.
    refresh(focused) {
      const lost = focused && !focused.isConnected && focused.dataset.act
      show(null)
      if (lost && focused.byKeyboard) {
        const next = app.querySelector(`[data-act="${lost}"][tabindex="0"]`)
        next?.focus({preventScroll: true})
      }
    },
  }
}
