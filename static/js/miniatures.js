// The small pictures in a sheet. Each is asked for when it comes into sight, and only while
// nothing else is waiting, so that they never hold up a click.
import {all} from "schubert/dom.js"

const KEPT = 200

export class Miniatures {
  #app
  #channel
  /** @type {Map<string, string>} */
  #known = new Map()
  /** @type {Set<Element>} */
  #inSight = new Set()
  #watcher = new IntersectionObserver((entries) => {
    for (const {target, isIntersecting} of entries) {
      if (isIntersecting) this.#inSight.add(target)
      else this.#inSight.delete(target)
    }
    this.#ask()
  })

  /**
   * @param {HTMLElement} app
   * @param {import("schubert/channel.js").Channel} channel
   */
  constructor(app, channel) {
    this.#app = app
    this.#channel = channel
  }

  #ask() {
    const [next] = this.#inSight
    if (next && this.#channel.idle)
      this.#channel.send("picture", next.getAttribute("data-picture") ?? "")
  }

  /**
   * @param {Frame} frame
   * @param {Message | undefined} message
   */
  refresh(frame, message) {
    // A frame with neither a picture nor an error means that the picture needs another slice.
    if (message?.[0] === "picture" && (frame.picture !== undefined || frame.error)) {
      if (this.#known.size >= KEPT) this.#known.clear()
      this.#known.set(message[1], frame.picture ?? "")
    }
    for (const holder of all(this.#app, "dialog [data-picture]:empty")) {
      const html = this.#known.get(holder.dataset.picture ?? "")
      if (html === undefined) {
        this.#watcher.observe(holder)
        continue
      }
      holder.innerHTML = html || " "
      this.#watcher.unobserve(holder)
      this.#inSight.delete(holder)
    }
    for (const holder of this.#inSight) if (!holder.isConnected) this.#inSight.delete(holder)
    // Later, since a long job has the first claim on an idle moment.
    if (this.#inSight.size) setTimeout(() => this.#ask())
  }
}
