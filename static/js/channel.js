// Numbered messages to Python. Each is answered by one frame, in order. Those that are sent before
// Python is there are kept for it.
import {doEach} from "schubert/dom.js"
import {Regions} from "schubert/edits.js"

const POLL = 40 // ms between looks at a job that another worker is doing
const NEXT_STEP = 120 // ms for which a job waits after a step, in case another step follows

/** @typedef {(frame: Frame, message: Message | undefined) => unknown} Listener */

export class Channel {
  /** @type {RenderContext["model"] | null} */
  #model = null
  #app
  // One component may be shown in several places, and each hears the answers to all.
  #client = Math.random()
  #regions = new Regions()
  #sent = 0
  #answered = 0
  #lastEvent = 0
  #isWorking = false
  #isPageBusy = false
  /** @type {Listener[]} */
  #listeners = []
  /** @type {Map<number, Message>} */
  #unanswered = new Map()

  /** @type {{serial: number, regions: Frame["regions"]} | null} What a preview is hiding. */
  #held = null

  /** @param {HTMLElement} app */
  constructor(app) {
    this.#app = app
  }

  /** @param {RenderContext["model"]} model */
  connect(model) {
    this.#model = model
    // Not at once: a message sent while Bokeh is applying a patch is taken for an echo, and lost.
    model.on("msg:custom", (text) => queueMicrotask(() => this.#receive(JSON.parse(text))))
    for (const [serial, message] of [...this.#unanswered]) this.#post(serial, message)
  }

  get connected() {
    return this.#model !== null
  }

  /**
   * Shows a screen that was drawn ahead for the link that is being opened, unless it is too late.
   * @param {Drawn} screen
   */
  preview(screen) {
    if (this.connected) return false
    this.#held = {serial: this.#lastEvent, regions: {}}
    this.#tell({...screen, serial: 0, working: false}, undefined)
    return true
  }

  /**
   * @param {number} serial
   * @param {Message} message
   */
  #post(serial, [act, value]) {
    this.#model?.send_msg({act, value, serial, client: this.#client, edits: true})
  }

  /**
   * @param {Frame} frame
   * @param {Message | undefined} message
   */
  #tell(frame, message) {
    doEach(this.#listeners.map((listener) => () => listener(frame, message)))
  }

  /**
   * A preview is finished, so it stays until Python has finished the same screen, or left it.
   * @param {Frame} frame
   */
  #behindPreview(frame) {
    if (!this.#held) return frame
    const {serial, regions} = this.#held
    Object.assign(regions, frame.regions)
    const catchingUp = frame.working && !("status" in frame) && this.#lastEvent === serial
    if (frame.serial < serial || catchingUp) return {...frame, regions: {}}
    this.#held = null
    return {...frame, regions}
  }

  get idle() {
    return this.#answered === this.#sent
  }

  /** The number of the newest message. */
  get lastSerial() {
    return this.#sent
  }

  /**
   * Marks the app as busy while Python is, or while the page itself has something to finish.
   * @param {boolean} isPageBusy
   */
  showBusy(isPageBusy = this.#isPageBusy) {
    this.#isPageBusy = isPageBusy
    this.#app.dataset.busy = String(this.#isWorking || !this.idle || isPageBusy)
  }

  // Whether all that is unanswered, if anything, is a slice of a long job.
  get userIdle() {
    return this.#answered >= this.#lastEvent
  }

  /** @type {Send} */
  send = (act, value = "") => {
    if (act !== "work") this.#lastEvent = this.#sent + 1
    this.#app.dataset.busy = "true"
    this.#unanswered.set(++this.#sent, [act, value])
    this.#post(this.#sent, [act, value])
    if (!this.connected && this.#held && act !== "stored")
      this.#app.dispatchEvent(new Event("schubert-waiting"))
    return this.#sent
  }

  /**
   * Each listener gets each frame, and the message that it answers, even if another has failed.
   * @param {Listener[]} listeners
   */
  onFrame(...listeners) {
    this.#listeners.push(...listeners)
  }

  /** @param {Frame} frame */
  #receive(frame) {
    const isAttaching = () => [...this.#unanswered.values()].some(([act]) => act === "attach")
    if (!this.#regions.complete(frame) && !isAttaching()) this.send("attach")
    if (frame.client !== undefined && frame.client !== this.#client) {
      const {regions, wide, embed, link, push, entry, returns} = frame
      const change = {regions, link, push, entry, returns, serial: this.#answered, working: false}
      this.#tell(wide === undefined ? change : {...change, wide, embed}, undefined)
      return
    }
    this.#answered = frame.serial
    const message = this.#unanswered.get(frame.serial)
    this.#unanswered.delete(frame.serial)
    this.#tell(this.#behindPreview(frame), message)
    // A long job gets its next slice only when no event of the user's is waiting.
    const work = () => this.idle && this.#answered === frame.serial && this.send("work")
    if (frame.working && "status" in frame) setTimeout(work, POLL)
    else if (frame.working && message?.[0] === "step") setTimeout(work, NEXT_STEP)
    else if (frame.working) work()
    this.#isWorking = frame.working
    this.showBusy()
  }
}
