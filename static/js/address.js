// Keeps the address bar and the page in step.

// Browsers refuse more than about 100 changes of address in 10 s, so a long run of changes is
// slowed to one in INTERVAL ms. The last one is always written.
const BURST = 25
const INTERVAL = 150

export class Address {
  #allowance = BURST
  #since = performance.now()
  #waiting = null
  #timer = null

  constructor(onOpen) {
    addEventListener("hashchange", () => {
      this.#waiting = null
      onOpen(location.hash)
    })
  }

  write(link, push) {
    this.#waiting = {link, push: push || Boolean(this.#waiting?.push)}
    this.#flush()
  }

  #flush() {
    const now = performance.now()
    this.#allowance = Math.min(BURST, this.#allowance + (now - this.#since) / INTERVAL)
    this.#since = now
    clearTimeout(this.#timer)
    if (!this.#waiting) return
    if (this.#allowance < 1) {
      this.#timer = setTimeout(() => this.#flush(), INTERVAL)
      return
    }
    const {link, push} = this.#waiting
    this.#waiting = null
    if (link === location.hash) return
    this.#allowance -= 1
    history[push ? "pushState" : "replaceState"](null, "", link)
  }
}
