// Runs the app in Pyodide, and passes Bokeh's patches both ways.
let receive = null

const report = (text, fraction) => postMessage({type: "progress", text, fraction})

// Fetches every file at once, reporting the share of their bytes that has come.
function download(sizes) {
  const total = Object.values(sizes).reduce((a, b) => a + b)
  const megabytes = (bytes) => (bytes / 1e6).toFixed(1)
  let done = 0
  const counter = () => new TransformStream({
    transform(chunk, controller) {
      done += chunk.length
      report(`Loading Python: ${megabytes(done)} of ${megabytes(total)} MB`, 0.7 * done / total)
      controller.enqueue(chunk)
    },
  })
  return Promise.all(Object.entries(sizes).map(async ([name, size]) => {
    const missing = (why) => new Error(`${name} did not arrive (${why}). Check the connection.`)
    try {
      const response = await fetch(name)
      if (!response.ok) throw new Error(`HTTP ${response.status}`)
      const bytes = await new Response(response.body.pipeThrough(counter())).arrayBuffer()
      if (bytes.byteLength !== size) throw new Error("it is damaged")
      return [name, bytes]
    } catch (error) {
      throw missing(error.message)
    }
  })).then(Object.fromEntries)
}

async function start(manifest) {
  const [files, {loadPyodide}] = await Promise.all([download(manifest.sizes), import("./pyodide.mjs")])
  report("Starting Python…", 0.75)
  // Pyodide asks for its own files by address. They are here already.
  const network = fetch
  globalThis.fetch = async (url, options) => {
    const name = String(url).split("/").pop()
    if (!(name in files)) return network(url, options)
    return new Response(files[name], {headers: {"Content-Type": "application/wasm"}})
  }
  const pyodide = await loadPyodide({
    indexURL: new URL(".", location.href).href,
    lockFileContents: manifest.lock,
    env: {PANEL_CDN_ROOT: manifest.folder},
  })
  globalThis.fetch = network
  report("Starting the app…", 0.9)
  for (const name of manifest.archives) {
    pyodide.unpackArchive(files[name], "zip", {extractDir: manifest.target})
  }
  const boot = pyodide.pyimport("schubert_viz.site.boot")
  const json = await boot.start((patch, buffers) => postMessage({type: "patch", patch, buffers}))
  receive = boot.receive
  postMessage({type: "document", json})
}

onmessage = async ({data}) => {
  try {
    if (data.type === "start") await start(data.manifest)
    else receive(data.patch)
  } catch (error) {
    postMessage({type: "failed", cause: error.message.trim().split("\n").pop()})
    if (error.type) console.error(error.message)
  }
}
