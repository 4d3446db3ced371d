// Keeps what was typed just before a reload, and sends it again afterwards.
// Only window.js uses this.
import {around, ifAllowed} from "schubert/dom.js"
import {PREFIX} from "schubert/shelf.js"

const KEY = `unsent ${PREFIX}`
// Messages that the user did not cause.
const AUTOMATIC = new Set(["work", "stored", "fonts", "attach", "picture"])

/** @param {Message} message */
const keep = (message) => ifAllowed(() => sessionStorage.setItem(KEY, JSON.stringify(message)))
const drop = () => ifAllowed(() => sessionStorage.removeItem(KEY))

/**
 * Call it once the page has been asked to open its address.
 * @param {HTMLElement} app
 * @param {import("schubert/channel.js").Channel} channel
 * @param {boolean} isReload whether the page has been at this entry of the browser's history before
 */
export function keepUnsent(app, channel, isReload) {
  /** @type {Message | null | undefined} */
  let typed = isReload ? ifAllowed(() => JSON.parse(sessionStorage.getItem(KEY) ?? "null")) : null
  let typedAfter = typed ? channel.send(...typed) : 0
  if (!typed) drop()

  /** @param {Message} message */
  function note(message) {
    typed = message
    typedAfter = channel.lastSerial
    keep(message)
  }

  app.addEventListener("schubert-code", (event) => {
    note(["edit", /** @type {CustomEvent<string>} */ (event).detail])
  })
  app.addEventListener("input", (event) => {
    const box = /** @type {HTMLInputElement | null} */ (around(event, "[data-sends^=lecture]"))
    const [act, ...words] = box?.dataset.sends?.split(" ") ?? []
    if (box) note([act, [...words, box.value].join(" ")])
  })
  channel.onFrame(({serial}, message) => {
    if (!typed || !message || serial < typedAfter || AUTOMATIC.has(message[0])) return
    // A lecture is stored with its answer. Code goes into the address, but a reload that has
    // begun has already taken the address, so code is kept until the user does something else.
    const isLectureStored = typed[0] === "lecture" && message[1] === typed[1]
    if (isLectureStored || (serial > typedAfter && message[0] !== typed[0])) {
      typed = null
      drop()
    }
  })
}
