// The keyboard.
const STEPS = {ArrowLeft: "back", ArrowRight: "next", Home: "first", End: "last"}

export function watchKeys(app, send, player) {
  // A button that the pointer pressed keeps the focus, but Space should then still play.
  let clicked = null
  app.addEventListener("pointerdown", ({target}) => (clicked = target.closest("button, select")))

  function command(event, target) {
    const key = event.key.toLowerCase()
    if (event.ctrlKey || event.metaKey) {
      if (key === "z" || key === "y") return () => send(key === "y" || event.shiftKey ? "redo" : "undo")
    } else if (event.altKey) {
      return null
    } else if ((key === "enter" || key === " ") && target.matches("[role=button][data-act]")) {
      target.byKeyboard = true
      return () => target.dispatchEvent(new Event("click", {bubbles: true}))
    } else if (player.present && event.key in STEPS) {
      return () => player.step(STEPS[event.key])
    } else if (player.present && key === " " && (target === clicked || !target.matches("button, select"))) {
      return () => player.toggle()
    }
    return null
  }

  addEventListener("keydown", (event) => {
    const target = event.composedPath()[0]
    if (event.key === "Tab") clicked = null
    const typing = target.matches("input:not([type=range]), textarea, [contenteditable]")
    const sideways = event.key === "ArrowLeft" || event.key === "ArrowRight"
    if (event.defaultPrevented || typing || (target.matches("select") && target !== clicked && !sideways)) return
    const run = command(event, target)
    if (!run) return
    event.preventDefault()
    if (target === clicked) target.blur()
    run()
  })
}
