// An error, in a bubble beside the field that caused it, or else over the top of the drawing.
export class ErrorBubble {
  #app
  #bubble = null

  constructor(app) {
    this.#app = app
    app.addEventListener("keydown", (event) => event.key === "Escape" && this.show(null))
  }

  show(error) {
    this.#bubble?.remove()
    for (const field of this.#app.querySelectorAll("[aria-invalid]")) {
      field.removeAttribute("aria-invalid")
    }
    if (!error) return
    const [name, html] = error
    const bubble = (this.#bubble = document.createElement("div"))
    bubble.className = "bubble"
    bubble.innerHTML = `<div role="alert" data-testid="error">${html}</div>
      <button type="button" class="square" aria-label="Dismiss">×</button>`
    bubble.lastElementChild.onclick = () => this.show(null)
    this.#app.append(bubble)
    const field = name && this.#app.querySelector(`[name="${CSS.escape(name)}"]`)
    field?.setAttribute("aria-invalid", "true")
    this.#place(bubble, field)
  }

  #place(bubble, field) {
    const page = this.#app.getBoundingClientRect()
    const anchor = (field || this.#app.querySelector(".stage")).getBoundingClientRect()
    const wanted = field ? anchor.left - 12 : anchor.left + (anchor.width - bubble.offsetWidth) / 2
    const left = Math.max(8, Math.min(wanted - page.left, page.width - bubble.offsetWidth - 8))
    bubble.style.left = `${left}px`
    bubble.style.top = `${(field ? anchor.bottom + 9 : anchor.top + 4) - page.top}px`
    bubble.style.setProperty("--tip", `${anchor.left - page.left - left + 12}px`)
    bubble.classList.toggle("pointing", Boolean(field))
    bubble.scrollIntoView({block: "nearest"})
  }
}
