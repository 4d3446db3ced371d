// Keeps the window's address and its Back and Forward entries in step with Python's history.
// Only window.js uses this.
//
// Each browser entry is stamped with two numbers: `entry` is Python's number for it, and `slot` is
// its place in the browser's list. So Back tells Python which entry to return to, and Undo moves the
// browser back as well, and adds nothing to its list.
import {ifAllowed} from "schubert/dom.js"

// Browsers refuse more than about 100 changes of address in 10 s, so a long run of changes is
// slowed to one in INTERVAL ms. The last one is always written.
const BURST = 25
const INTERVAL = 150
// How long to wait, in ms, for the browser to reach an entry that it may have forgotten.
const PATIENCE = 1000
// Further than any browser's list is long. Slots this far apart have no known distance.
const FAR = 10_000

/** @typedef {{entry: number, slot: number}} Stamp */
/** @typedef {{link: string | undefined, entry: number, isAdded: boolean}} Change */

/** @returns {Stamp | undefined} */
const currentStamp = () => ifAllowed(() => history.state?.schubertViz)

export class Address {
  // A frame shares Back and Forward with the page that holds it, so it leaves them alone.
  #isFramed = window.top !== window
  /** Whether the page has been at this entry before it was loaded. */
  isReload = Boolean(currentStamp())
  // Python numbers its entries from 0 after each reload. The browser's stamps go on counting.
  // With no stamp they start from the time, which is far past any that an earlier load has made.
  #firstEntry = currentStamp()?.entry ?? Date.now()
  #slot = currentStamp()?.slot ?? Date.now()
  #length = history.length
  /** @type {Map<number, number>} The entry in each slot that is known to be this page's. */
  #entries = new Map()
  /** @type {Change[]} */
  #waiting = []
  #lastEntry = this.#firstEntry
  #allowance = BURST
  #since = performance.now()
  /** @type {number | undefined} */
  #timer
  #isMoving = false
  #isOpening = false
  /** @type {string[]} Addresses that we went to ourselves, whose events are still to come. */
  #own = []
  #onMoving

  /**
   * @param {object} handlers
   * @param {(link: string) => void} handlers.onOpen the user has typed or followed a link
   * @param {(entry: number, link: string) => void} handlers.onReturn they went Back or Forward
   * @param {(isMoving: boolean) => void} handlers.onMoving the browser is catching up with an Undo
   */
  constructor({onOpen, onReturn, onMoving}) {
    this.#onMoving = onMoving
    addEventListener("popstate", () => {
      const stamp = currentStamp()
      if (this.#isMoving) return this.#arrive(stamp)
      if (!stamp) return this.#awaitOpening()
      this.#noteReturn(stamp)
      onReturn(stamp.entry - this.#firstEntry, location.hash)
    })
    addEventListener("hashchange", ({newURL}) => {
      this.#isOpening = false
      const index = this.#own.indexOf(newURL)
      if (index >= 0) this.#own.splice(0, index + 1)
      if (index >= 0 || currentStamp()) return
      this.#noteOpening()
      onOpen(location.hash)
    })
    // Following a link to another site puts that site in place of the entries ahead.
    addEventListener("pagehide", () => this.#forget((slot) => slot > this.#slot))
  }

  /**
   * Shows the entry that a frame names, and its link if it has one.
   * @param {Pick<Frame, "link" | "returns"> & {entry: number}} frame
   * @param {boolean} isAnswer whether it answers `onOpen` or `onReturn`, so the browser is there
   */
  write({link, entry, returns}, isAnswer) {
    const change = {link, entry: entry + this.#firstEntry, isAdded: false}
    change.isAdded = change.entry !== this.#lastEntry && !returns && !isAnswer
    if (isAnswer) this.#entries.set(this.#slot, change.entry)
    this.#lastEntry = change.entry
    // Changes that have to wait are joined where that leaves the browser's list in order.
    const last = this.#waiting.length > Number(this.#isMoving) ? this.#waiting.at(-1) : undefined
    if (last && (last.entry === change.entry || last.isAdded === change.isAdded)) {
      Object.assign(last, {link: link ?? last.link, entry: change.entry})
    } else {
      this.#waiting.push(change)
    }
    this.#flush()
  }

  /** @param {(slot: number) => boolean} isGone */
  #forget(isGone) {
    for (const slot of this.#entries.keys()) if (isGone(slot)) this.#entries.delete(slot)
  }

  /** @param {Stamp} stamp */
  #noteReturn({slot}) {
    this.#waiting = []
    this.#slot = slot
    this.#forget((other) => Math.abs(other - slot) > history.length)
  }

  // An address has been typed, and its hashchange is to come. No late frame may write over it.
  #awaitOpening() {
    this.#isOpening = true
    setTimeout(() => {
      this.#isOpening = false
      this.#flush()
    }, INTERVAL)
  }

  // Only a longer list shows that the new address came right after the newest entry.
  #noteOpening() {
    const follows = history.length === this.#length + 1
    this.#waiting = []
    this.#slot += follows ? 1 : FAR
    this.#length = history.length
    this.#forget((slot) => !follows || slot >= this.#slot)
  }

  #flush() {
    if (this.#isMoving || this.#isOpening) return
    const now = performance.now()
    this.#allowance = Math.min(BURST, this.#allowance + (now - this.#since) / INTERVAL)
    this.#since = now
    clearTimeout(this.#timer)
    while (this.#waiting.length && this.#allowance >= 1) {
      const [change] = this.#waiting
      if (this.#beginMove(change)) return
      if (!this.#goTo(change)) break
      this.#waiting.shift()
    }
    if (this.#waiting.length) this.#timer = setTimeout(() => this.#flush(), INTERVAL)
  }

  /**
   * Sends the browser to the nearest other slot that holds the entry, if it has one.
   * @param {Change} change
   */
  #beginMove({entry, isAdded}) {
    const slots = [...this.#entries.keys()].filter((slot) => this.#entries.get(slot) === entry)
    const [distance] = slots.map((slot) => slot - this.#slot).sort((a, b) => a * a - b * b)
    if (isAdded || !distance || this.#isFramed) return false
    this.#allowance -= 1
    this.#isMoving = true
    this.#onMoving(true)
    this.#timer = setTimeout(() => this.#arrive(undefined), PATIENCE)
    ifAllowed(() => history.go(distance))
    return true
  }

  /** @param {Stamp | undefined} stamp undefined if the browser is not where it was sent */
  #arrive(stamp) {
    this.#isMoving = false
    this.#slot = stamp?.slot ?? this.#slot + FAR
    if (!stamp) this.#entries.clear()
    const change = this.#waiting.shift()
    if (change) this.#goTo(change)
    this.#flush()
    this.#onMoving(this.#isMoving)
  }

  /**
   * Writes a change in the current slot or a new one, and returns whether the browser let it.
   * @param {Change} change
   */
  #goTo({link, entry, isAdded}) {
    // In full, because a host may add a <base> element to the page.
    const {href} = new URL(link ?? location.href, location.href)
    const pushes = isAdded && !this.#isFramed
    const stamp = {entry, slot: this.#slot + Number(pushes)}
    const isStamped = () => JSON.stringify(currentStamp()) === JSON.stringify(stamp)
    if (href !== location.href || !isStamped()) {
      this.#allowance -= 1
      ifAllowed(() =>
        history[pushes ? "pushState" : "replaceState"]({schubertViz: stamp}, "", href),
      )
    }
    if (href !== location.href) {
      // Older versions of Safari refuse after 100 calls in 30 s, but still follow a link.
      ifAllowed(() => location[pushes ? "assign" : "replace"](href))
      if (href !== location.href) return false
      this.#own.push(href)
    }
    this.#slot = stamp.slot
    this.#length = history.length
    // A new entry ends those ahead of it, and a full list drops its oldest.
    if (pushes) this.#forget((slot) => slot > stamp.slot || slot <= stamp.slot - history.length)
    if (isStamped()) this.#entries.set(stamp.slot, entry)
    else this.#entries.clear()
    return true
  }
}
