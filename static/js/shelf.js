// Keeps the texts of Python's Shelf in the browser's storage. Only window.js uses this.
// A text is written only over the one that Python has seen, so no tab undoes another's work.
import {ifAllowed} from "schubert/dom.js"

/** Each copy of the site on one origin has its own keys, which hold the copy's path. */
export const PREFIX = `schubert-viz:${location.pathname.replace(/\/(index\.html)?$/, "")}:`
// Release 63dcec9 used these keys for every copy. Such a text is read until this copy has its own,
// and is left in place for the other copies.
const SHARED_PREFIX = "schubert-viz-shelf-"
// A text whose name starts like this belongs to one browser tab, and ends with it.
const OF_TAB = "tab-"

/**
 * @param {() => Storage} storage
 * @param {string} prefix
 * @returns {Record<string, string>}
 */
function textsIn(storage, prefix) {
  const keys = ifAllowed(() => Object.keys(storage()).filter((key) => key.startsWith(prefix)))
  return Object.fromEntries((keys ?? []).map((key) => [key.slice(prefix.length), storage()[key]]))
}

/** What is stored, by name. */
const stored = () => ({
  ...textsIn(() => localStorage, SHARED_PREFIX),
  ...textsIn(() => localStorage, PREFIX),
  ...textsIn(() => sessionStorage, PREFIX),
})

/** @param {import("schubert/channel.js").Channel} channel */
export function joinShelf(channel) {
  /** @type {Record<string, string>} What Python knows the browser to hold. */
  const seen = {}
  /** @type {Map<string, string>} The texts that the browser has refused. They are tried again. */
  const refused = new Map()
  let toldRefused = ""

  /** Tells Python of the texts that it has not seen, and of any change in what is refused. */
  function tell() {
    const news = Object.entries(stored()).filter(([name, text]) => text !== seen[name])
    for (const [name] of news) refused.delete(name)
    const names = [...refused.keys()].sort()
    if (!news.length && names.join() === toldRefused) return
    toldRefused = names.join()
    channel.send("stored", JSON.stringify({texts: Object.fromEntries(news), refused: names}))
  }

  /** @param {Record<string, string>} texts */
  function write(texts) {
    const now = stored()
    for (const [name, text] of Object.entries({...Object.fromEntries(refused), ...texts})) {
      if (name in now && now[name] !== seen[name]) continue
      try {
        const storage = name.startsWith(OF_TAB) ? sessionStorage : localStorage
        storage.setItem(PREFIX + name, text)
        seen[name] = text
        refused.delete(name)
      } catch {
        refused.set(name, text)
      }
    }
    tell()
  }

  channel.onFrame(({store}, message) => {
    if (message?.[0] === "stored") Object.assign(seen, JSON.parse(message[1]).texts)
    if (store) write(store)
  })
  // Another tab has written a text, or has made room for one.
  addEventListener("storage", () => write({}))
  tell()
}
