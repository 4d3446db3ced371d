// Files in, by a button or by dropping; and files out.
const LIMIT = 5_000_000 // As in notation/files.py. One byte more is enough for Python to refuse it.
// A message is copied several times on its way to Python, so a larger file is compressed first.
const LARGE = 100_000
const LONGEST_SIDE = 2400 // pixels of a PNG
const KEPT = 60_000 // ms for which the browser may still be reading a saved file

/** @param {Blob} bytes */
async function compressed(bytes) {
  return await new Response(bytes.stream().pipeThrough(new CompressionStream("deflate"))).blob()
}

/**
 * @param {HTMLElement} app
 * @param {Send} send
 */
export function watchFiles(app, send) {
  /** @param {File | undefined} file */
  async function open(file) {
    if (!file) return
    const bytes = file.slice(0, LIMIT + 1)
    const small = bytes.size > LARGE ? await compressed(bytes).catch(() => null) : null
    const reader = new FileReader()
    reader.onload = () =>
      send("file", (small ? "zlib:" : "") + (String(reader.result).split(",")[1] ?? ""))
    reader.readAsDataURL(small ?? bytes)
  }

  app.addEventListener("change", ({target}) => {
    if (!(target instanceof HTMLInputElement && target.type === "file")) return
    open(target.files?.[0])
    target.value = ""
  })
  app.addEventListener("dragover", (event) => {
    if (event.dataTransfer?.types.includes("Files")) event.preventDefault()
  })
  app.addEventListener("drop", (event) => {
    if (!event.dataTransfer?.files.length) return
    event.preventDefault()
    open(event.dataTransfer.files[0])
  })
}

/**
 * @param {string} svg
 * @returns {Promise<Blob | null>}
 */
async function rasterised(svg) {
  const image = new Image()
  image.src = `data:image/svg+xml,${encodeURIComponent(svg)}`
  await image.decode()
  const scale = LONGEST_SIDE / Math.max(image.width, image.height)
  const canvas = document.createElement("canvas")
  canvas.width = image.width * scale
  canvas.height = image.height * scale
  canvas.getContext("2d")?.drawImage(image, 0, 0, canvas.width, canvas.height)
  return new Promise((done) => canvas.toBlob(done))
}

// A sandbox drops a download with no word. Only a frame of the same site can see its sandbox.
function sandboxWarning() {
  if (window === top) return null
  const advice = "Open this page in a tab of its own, or add allow-downloads to the sandbox."
  const frame = /** @type {HTMLIFrameElement | null} */ (frameElement)
  if (!frame) return `If no file was saved, this frame's sandbox forbids it. ${advice}`
  const forbids = frame.hasAttribute("sandbox") && !frame.sandbox.contains("allow-downloads")
  return forbids ? `No file can be saved from this frame. ${advice}` : null
}

/**
 * @param {[name: string, text: string]} file
 * @param {(text: string) => void} warn
 */
export async function save([name, text], warn) {
  const blob = name.endsWith(".png") ? await rasterised(text).catch(() => null) : new Blob([text])
  if (!blob) return warn("This browser could not make the PNG. Export the SVG instead.")
  const href = URL.createObjectURL(blob)
  Object.assign(document.createElement("a"), {href, download: name}).click()
  setTimeout(() => URL.revokeObjectURL(href), KEPT)
  const warning = sandboxWarning()
  if (warning) warn(warning)
}
