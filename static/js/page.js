// The page: forwards events to Python, and applies the frames that come back.

import {Cards} from "schubert/cards.js"
import {Channel} from "schubert/channel.js"
import {Code} from "schubert/code.js"
import {Display} from "schubert/display.js"
import {all, around, focusedIn, optional, required} from "schubert/dom.js"
import {watchDoubleClicks} from "schubert/double-clicks.js"
import {watchDragging} from "schubert/dragging.js"
import {Drawers} from "schubert/drawers.js"
import {ErrorBubble} from "schubert/errors.js"
import {Fields} from "schubert/fields.js"
import {save, watchFiles} from "schubert/files.js"
import {HeadStart} from "schubert/headstart.js"
import {watchPointer} from "schubert/hover.js"
import {keyHandler} from "schubert/keys.js"
import {Layout, markContents, markScrollers} from "schubert/layout.js"
import {Lectern} from "schubert/lectern.js"
import {showLive} from "schubert/live.js"
import {Miniatures} from "schubert/miniatures.js"
import {morph} from "schubert/morph.js"
import {Nudging} from "schubert/nudging.js"
import {Player} from "schubert/player.js"
import {PlotKeeper} from "schubert/plot.js"
import {Sheet} from "schubert/sheets.js"
import {Travel} from "schubert/travel.js"
import {Typing} from "schubert/typing.js"
import {Zoom} from "schubert/zoom.js"

const SKELETON = `
  <header class="top" data-region="header"></header>
  <main>
    <div data-region="lesson"></div>
    <div class="toolbar" data-region="toolbar"></div>
    <section class="stage" aria-label="Drawing">
      <div class="heading" data-region="heading"></div>
      <p class="lead" data-region="lead"></p>
      <div data-region="banner"></div>
      <div class="viewport">
        <div class="figure" data-region="figure" data-testid="figure" data-scrolls></div>
        <div class="zoom" hidden>
          <button type="button" class="square" data-zoom="-1" aria-label="Zoom out">−</button>
          <button type="button" class="square" data-zoom="1" aria-label="Zoom in">+</button>
        </div>
      </div>
      <div class="captions">
        <p class="caption" data-region="caption" aria-live="polite"></p>
        <p class="hint" data-testid="hint"></p>
      </div>
      <button type="button" class="live" data-opens="cards" data-testid="live">
        <span class="about"></span><span class="excerpt"></span>
      </button>
      <div class="controls" data-region="controls"></div>
    </section>
    <div class="side" data-region="side" data-scrolls></div>
    <button type="button" class="cards-bar primary" data-opens="cards" data-testid="close-cards">Back to the drawing</button>
  </main>
  <svg class="ink" aria-hidden="true" data-testid="ink"><path/><circle r="0.3em"/></svg>
  <div class="lectern">
    <button type="button" data-takes="pointer" aria-pressed="false" title="Pointer (L)" data-testid="pointer">Pointer</button>
    <button type="button" data-takes="pen" aria-pressed="false" title="Pen (D)" data-testid="pen">Pen</button>
    <button type="button" class="square leave" data-display="present" aria-label="Stop presenting">×</button>
  </div>
  <dialog aria-labelledby="sheet-title" data-testid="sheet"><div></div></dialog>
  <div class="spare" hidden></div>`

/**
 * @param {HTMLElement} app
 * @param {Frame} frame
 */
function showProgress(app, {progress, status}) {
  const bar = all(app, "progress").pop()
  if (progress === null) bar?.removeAttribute("value")
  else bar?.setAttribute("value", String(progress))
  const words = bar?.parentNode && optional(bar.parentNode, "[data-status]")
  if (words) words.textContent = status ? `${status} ` : ""
}

/**
 * @param {HTMLElement} app
 * @param {Travel} travel
 * @param {Frame} frame
 */
function draw(app, travel, frame) {
  for (const [name, html] of Object.entries(frame.regions)) {
    const change = () => morph(required(app, `[data-region="${name}"]`), html)
    if (name === "figure") travel.through(change)
    else change()
  }
  if ("wide" in frame) app.classList.toggle("wide", frame.wide)
  if ("embed" in frame) app.classList.toggle("embed", frame.embed)
  markContents(app)
}

/** Makes the app's element. It has yet to be given keys and a link, and to be connected to Python. */
export function mount() {
  const app = document.createElement("div")
  app.className = "app"
  app.innerHTML = SKELETON
  watchDoubleClicks(app)
  const channel = new Channel(app)
  const {send} = channel
  const fields = new Fields(app, send)
  const bubble = new ErrorBubble(app)
  const zoom = new Zoom(app)
  const travel = new Travel(required(app, ".figure"))
  const headStart = new HeadStart(travel)
  const plot = new PlotKeeper(app, send)
  const code = new Code(app, channel)
  watchFiles(app, send)
  const pointer = watchPointer(app)
  const player = new Player(app, channel)
  const nudging = new Nudging(app, channel)
  const display = new Display(app)
  const sheet = new Sheet(app)
  const typing = new Typing(app, channel)
  const miniatures = new Miniatures(app, channel)
  const layout = new Layout(app)
  const cards = new Cards(app)
  const lectern = new Lectern(app)
  const drawers = new Drawers(app, () => markScrollers(app))
  watchDragging(app, send, pointer.show)

  /** @param {boolean} afresh whether the input or the size has changed */
  function arrange(afresh) {
    if (!app.clientWidth) return
    if (afresh) layout.measure()
    layout.makeRoom(afresh)
    layout.fill(afresh)
    cards.refresh(afresh)
    showLive(app, cards.main)
    zoom.refresh()
    requestAnimationFrame(() => markScrollers(app))
  }
  new ResizeObserver(() => arrange(true)).observe(app)
  app.addEventListener("schubert-display", () => {
    lectern.wipe()
    drawers.open(undefined)
    arrange(true)
  })
  document.fonts.addEventListener("loadingdone", () => arrange(true))

  app.addEventListener("click", (event) => {
    const spot = around(event, "[data-act]")
    const {act, value, grip} = spot?.dataset ?? {}
    const shares = act === "dialog" && value?.startsWith("share")
    if (!spot || !act) return
    const isNext = channel.connected && channel.userIdle
    const serial = send(act, shares ? `${value} ${app.dataset.site}` : value)
    if (grip && isNext) headStart.begin(spot, serial)
  })

  /** @type {HTMLElement | null} */
  let focused = null
  channel.onFrame(
    (frame) => {
      focused = focusedIn(app)
      draw(app, travel, frame)
    },
    () => plot.refresh(),
    (frame) => code.refresh(frame),
    (frame, message) => sheet.refresh(frame, message),
    () => typing.refresh(),
    (frame, message) => miniatures.refresh(frame, message),
    (frame, message) => drawers.refresh(frame, message),
    (frame) => {
      // A move, like a step, leaves the layout as it is if it can.
      const afresh = (!headStart.end(frame) && Boolean(frame.push)) || "toolbar" in frame.regions
      if (Object.keys(frame.regions).length) arrange(afresh)
    },
    ({regions}) => ("figure" in regions || "caption" in regions) && lectern.wipe(),
    ({error}) => error !== undefined && bubble.show(error),
    ({download}) => download && save(download, (text) => sheet.tell(text) || bubble.tell(text)),
    (frame) => frame.working && showProgress(app, frame),
    () => player.refresh(),
    () => nudging.refresh(),
    (frame) => fields.refresh(frame, channel.userIdle),
    ({regions}) => {
      if (!Object.keys(regions).length) return
      pointer.refresh(focused)
      // A component hears keys only while the focus is within it.
      const lost = focused && !focused.isConnected && !app.contains(focusedIn(app))
      if (lost && app.hasAttribute("tabindex")) app.focus({preventScroll: true})
    },
  )
  const onKey = keyHandler(app, send, {player, display, drawers, lectern})
  /** @param {RenderContext} context */
  function connect(context) {
    plot.connect(context)
    channel.connect(context.model)
  }
  return {app, channel, bubble, player, code, display, onKey, connect}
}
