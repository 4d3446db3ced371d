// What both workers need: fetching the site's files, and starting Python from them.

// Fetches files at once, reporting the bytes that have come and how many there are in all.
export function download(manifest, names, progress) {
  const total = names.reduce((sum, name) => sum + manifest.sizes[name], 0)
  let done = 0
  const counter = () => new TransformStream({
    transform(chunk, controller) {
      progress((done += chunk.length), total)
      controller.enqueue(chunk)
    },
  })
  return Promise.all(names.map(async (name) => {
    try {
      const response = await fetch(new URL(name, import.meta.url))
      if (!response.ok) throw new Error(`HTTP ${response.status}`)
      const bytes = await new Response(response.body.pipeThrough(counter())).arrayBuffer()
      if (bytes.byteLength !== manifest.sizes[name]) throw new Error("it is damaged")
      return [name, bytes]
    } catch (error) {
      throw new Error(`${name} did not arrive (${error.message}). Check the connection.`)
    }
  })).then(Object.fromEntries)
}

export const megabytes = (done, total) => `${(done / 1e6).toFixed(1)} of ${(total / 1e6).toFixed(1)} MB`

export const RUNTIME = ["pyodide.asm.wasm", "python_stdlib.zip"]

export function unpack(pyodide, manifest, bytes) {
  pyodide.unpackArchive(bytes, "zip", {extractDir: manifest.target})
}

// Starts Python with the runtime in `files`, and unpacks the other files among its packages.
export async function startPython(manifest, files) {
  const {loadPyodide} = await import("./pyodide.mjs")
  // Pyodide asks for its own files by address. They are here already.
  const network = fetch
  globalThis.fetch = async (url, options) => {
    const name = String(url).split("/").pop()
    if (!(name in files)) return network(url, options)
    return new Response(files[name], {headers: {"Content-Type": "application/wasm"}})
  }
  const pyodide = await loadPyodide({
    indexURL: new URL(".", import.meta.url).href,
    lockFileContents: manifest.lock,
    env: {PANEL_CDN_ROOT: manifest.folder},
  })
  globalThis.fetch = network
  for (const [name, bytes] of Object.entries(files)) {
    if (!RUNTIME.includes(name)) unpack(pyodide, manifest, bytes)
  }
  return pyodide
}

export const lastLine = (error) => String(error.message ?? error).trim().split("\n").pop()
