// Runs the app in Pyodide, and passes Bokeh's patches both ways.
import {DeliveryError, forget} from "./delivery.js"
import {
  APP,
  download,
  importPyodide,
  LATER,
  lastLine,
  megabytes,
  SNAPSHOT,
  savedSnapshot,
  startPython,
} from "./runtime.js"

/** @type {(patch: object) => void} */
let applyPatch = () => {}
let fetchLater = async () => {}

/** @type {(text: string, fraction: number) => void} */
const report = (text, fraction) => postMessage({type: "progress", text, fraction})

// Each kind of errand has a worker of its own. It stays for the next one unless it is stopped.
// The page makes it, because on a first visit only the page comes under the offline cache.
/** @type {Map<string, ReturnType<typeof newWorker>>} */
const resting = new Map()
let workers = 0

function newWorker() {
  const {port1: port, port2} = new MessageChannel()
  const id = ++workers
  postMessage({type: "spawn", id, port: port2}, [port2])
  return {port, terminate: () => postMessage({type: "terminate", id})}
}

/**
 * @param {Manifest} manifest
 * @param {string} name
 * @param {string} payload
 */
function startErrand(manifest, name, payload) {
  const kind = name.split(".")[0]
  const worker = resting.get(kind) ?? newWorker()
  resting.delete(kind)
  /** @type {string[]} */
  let inbox = []
  worker.port.onmessage = ({data}) => {
    inbox.push(data)
    if (data.startsWith('{"result"')) resting.set(kind, worker)
  }
  worker.port.postMessage({manifest, name, payload})
  return {
    take() {
      const taken = `[${inbox.join()}]`
      inbox = []
      return taken
    },
    stop() {
      if (resting.get(kind) !== worker) worker.terminate()
    },
  }
}

// Holds a lock for as long as this worker lives. See restart.js.
async function showLife() {
  const lock = `schubert-viz ${Math.random()}`
  try {
    await navigator.locks.request(lock, () => new Promise(() => postMessage({type: "alive", lock})))
  } catch {
    postMessage({type: "alive", lock: null})
  }
}

/** @param {{manifest: Manifest, needsMore: boolean}} request */
async function start({manifest, needsMore}) {
  showLife()
  const fetched = download(manifest, needsMore ? [...APP, LATER[0]] : APP, (done, total) => {
    report(`Loading Python: ${megabytes(done, total)}`, (0.7 * done) / total)
  })
  const [files, snapshot] = await Promise.all([fetched, savedSnapshot(), importPyodide(manifest)])
  postMessage({type: "fetched"})
  report("Starting Python…", 0.75)
  try {
    await startApp(manifest, await startPython(manifest, files, {_loadSnapshot: snapshot}))
  } catch (error) {
    // The snapshot may be damaged; and WebKit has been seen to trap once in a start that is sound.
    if (!snapshot && !(error instanceof WebAssembly.RuntimeError)) throw error
    await forget(SNAPSHOT)
    await startApp(manifest, await startPython(manifest, files))
  }
}

/**
 * @param {Manifest} manifest
 * @param {Awaited<ReturnType<typeof startPython>>} python
 */
async function startApp(manifest, {pyodide, packs}) {
  globalThis.pythonMemory = () => pyodide._module.HEAPU8.length // for benchmarks/browser.py
  report("Starting the app…", 0.9)
  // Starting makes much that lasts and little garbage, so collecting meanwhile would be wasted.
  const gc = pyodide.pyimport("gc")
  gc.disable()
  const boot = pyodide.pyimport("schubert_viz.site.boot")
  /** @type {(json: Uint8Array, buffers: object) => void} */
  const sendPatch = (json, buffers) =>
    postMessage({type: "patch", patch: JSON.parse(new TextDecoder().decode(json)), buffers})
  const json = await boot.start(sendPatch, startErrand.bind(null, manifest))
  gc.freeze()
  gc.enable()
  applyPatch = boot.receive
  fetchLater = async () => {
    for (const name of LATER) {
      if (!packs.has(name)) packs.add(name, (await download(manifest, [name]))[name])
    }
  }
  postMessage({type: "document", json})
}

addEventListener("securitypolicyviolation", (event) => {
  const {effectiveDirective, blockedURI, disposition} = /** @type {Foreign} */ (event)
  postMessage({type: "violation", effectiveDirective, blockedURI, disposition})
})

addEventListener("message", async ({data}) => {
  try {
    if (data.type === "start") await start(data)
    // A fault is told if a module is then missed.
    else if (data.type === "fetch the rest") await fetchLater().catch(() => {})
    else if (data.type === "show life") showLife()
    else applyPatch(data.patch)
  } catch (error) {
    postMessage({type: "failed", cause: lastLine(error), delivery: error instanceof DeliveryError})
    const fromPython = error instanceof Error && "type" in error
    if (fromPython) console.error(error.message)
  }
})
