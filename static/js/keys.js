// The keyboard.
export function watchKeys(app, send) {
  addEventListener("keydown", (event) => {
    const target = event.composedPath()[0]
    if (event.defaultPrevented || target.matches("input, textarea, select")) return
    const key = event.key.toLowerCase()
    if (event.ctrlKey || event.metaKey) {
      if (key !== "z" && key !== "y") return
      send(key === "y" || event.shiftKey ? "redo" : "undo")
    } else if ((key === "enter" || key === " ") && target.matches("[role=button][data-act]")) {
      target.byKeyboard = true
      send(target.dataset.act, target.dataset.value)
    } else {
      return
    }
    event.preventDefault()
  })
}
