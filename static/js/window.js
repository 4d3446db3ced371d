// The app when it has a window to itself. Only this module, with address.js, shelf.js and unsent.js,
// touches the window's address, keys, storage and root element. So a page can hold several
// components that do without it.
// A browser may refuse any of these features, and the app then goes on without that one.
import {Address} from "schubert/address.js"
import {ifAllowed} from "schubert/dom.js"
import {showOffline} from "schubert/offline-label.js"
import {mount} from "schubert/page.js"
import {joinShelf} from "schubert/shelf.js"
import {keepUnsent} from "schubert/unsent.js"

/** @typedef {ReturnType<typeof mount>} Page */

const root = document.documentElement
const THEME = "schubert-viz-theme"

/** @param {Page} page */
function joinDisplay({app, display}) {
  const remembered = ifAllowed(() => localStorage.getItem(THEME))
  app.addEventListener("schubert-display", () => {
    const {theme, presenting} = display
    if (theme) {
      root.dataset.theme = theme
      ifAllowed(() => localStorage.setItem(THEME, theme))
    }
    // Without full screen, presenting still fills the window.
    if (presenting && !document.fullscreenElement) ifAllowed(() => root.requestFullscreen())
    if (!presenting && document.fullscreenElement) ifAllowed(() => document.exitFullscreen())
  })
  if (remembered) display.setTheme(remembered)
  document.addEventListener("fullscreenchange", () => {
    if (!document.fullscreenElement) display.present(false)
  })
}

/**
 * @param {Page} page
 * @param {SiteHost} host
 */
function joinSite({app, channel, bubble}, host) {
  const refresh = () => showOffline(app, host.offline, (text) => bubble.tell(text))
  addEventListener("schubert-offline", refresh)
  channel.onFrame(refresh, (frame, message) => {
    // The link holds all of the state but a trace too long for it, which a restart sends again.
    const opened = message?.[0] === "file" || message?.[0] === "paste"
    if (opened && /[?&]file=/.test(frame.link ?? "")) host.lastFile = message
  })
}

/**
 * After Python has died and the page has reloaded, goes back to where it was, and says so.
 * Returns the number of the message that opens the address.
 * @param {Page} page
 * @param {Rescue} rescue
 */
function resume({channel, bubble}, {file}) {
  if (file) {
    channel.send("open", "#debug?mode=file")
    channel.send(...file)
  }
  const last = channel.send("restart", location.hash)
  channel.onFrame(({serial}) => {
    if (serial !== last) return
    bubble.tell("Python stopped, and was restarted where you were. Undo starts afresh.")
  })
  return last
}

/** Makes the app, and has it open the window's address as soon as it is connected. */
export function openWindow() {
  const host = globalThis.schubertHost
  const page = mount()
  const {channel} = page
  page.app.dataset.site = location.href.split("#")[0]
  let opened = 0 // The last message that opened the address. Answers to earlier ones are stale.
  /** @type {(act: string, value: string) => void} */
  function open(act, value) {
    page.player.stop()
    page.code.flush() // It belongs to the entry that is being left.
    opened = channel.send(act, value)
  }
  const address = new Address({
    onOpen: (link) => open("open", link),
    onReturn: (entry, link) => open("return", `${entry} ${link}`),
    onMoving: (isMoving) => channel.showBusy(isMoving),
  })
  const hasScreen = () => Boolean(page.app.querySelector(".sheet"))
  addEventListener("keydown", (event) => hasScreen() && page.onKey(event))
  channel.onFrame(({serial, link, entry, returns}, message) => {
    if (serial < opened) return
    const isAnswer = serial === opened && message !== undefined
    if (entry !== undefined) address.write({link, entry, returns}, isAnswer)
    if (!serial || !hasScreen() || root.dataset.state === "ready") return
    root.dataset.state = "ready"
    dispatchEvent(new Event("schubert-ready"))
  })
  joinDisplay(page)
  joinShelf(channel)
  if (host) joinSite(page, host)
  opened = host?.rescued ? resume(page, host.rescued) : channel.send("open", location.hash)
  keepUnsent(page.app, channel, address.isReload)
  return page
}
