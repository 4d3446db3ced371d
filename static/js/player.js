// Playing and scrubbing a trace. The next step is asked for only once the last has been drawn.
const SECONDS_A_STEP = 1.4

export class Player {
  #app
  #channel
  #timer = null
  #speed = "1"
  #scrubbedTo = null

  constructor(app, channel) {
    this.#app = app
    this.#channel = channel
    app.addEventListener("click", ({target}) => {
      if (target.closest("[data-play]")) this.toggle()
      else if (target.closest("[data-act=drop]")) this.#set(true)
      else if (target.closest("[data-act]")) this.stop()
    })
    app.addEventListener("submit", () => this.stop())
    addEventListener("hashchange", () => this.stop())
    app.addEventListener("input", ({target}) => {
      if (target.matches(".stepper select")) {
        this.#speed = target.value
        if (this.#playing) this.#set(true)
      } else if (target.matches(".stepper input")) {
        this.stop()
        this.#scrubbedTo = target.value
        this.refresh()
      } else if (target.matches("select")) {
        this.stop()
      }
    })
  }

  get #stepper() {
    return this.#app.querySelector(".stepper")
  }

  get #playing() {
    return this.#app.dataset.playing === "true"
  }

  get atEnd() {
    return this.#stepper?.hasAttribute("data-end") ?? true
  }

  get present() {
    return this.#stepper !== null
  }

  step(where) {
    this.stop()
    this.#channel.send("step", where)
  }

  stop() {
    this.#set(false)
  }

  toggle() {
    if (!this.#playing) this.#channel.send("step", this.atEnd ? "first" : "next")
    this.#set(!this.#playing)
  }

  // After each frame: only the newest position of the scrubber is worth sending.
  refresh() {
    const speed = this.#stepper?.querySelector("select")
    if (speed) speed.value = this.#speed
    if (!this.#channel.idle) return
    if (this.#scrubbedTo !== null) this.#channel.send("step", this.#scrubbedTo)
    else if (this.atEnd) this.stop()
    this.#scrubbedTo = null
  }

  #set(playing) {
    this.#app.dataset.playing = playing
    clearInterval(this.#timer)
    if (!playing) return
    const next = () => this.#channel.userIdle && this.#channel.send("step", "next")
    this.#timer = setInterval(next, (1000 * SECONDS_A_STEP) / this.#speed)
  }
}
