// Changes a region into new HTML in place, so that focus stays and CSS can animate what moved.
//
// Children are matched by data-key, or else in order. Within a data-gliding group, a child whose
// key is gone is reused for a child whose key is new: that is how a crossing travels.

const KEPT = new Set(["aria-invalid"])

export function morph(region, html) {
  const template = document.createElement("template")
  template.innerHTML = html
  morphChildren(region, template.content)
}

const keyOf = (node) => node.getAttribute?.("data-key") ?? null

function morphChildren(parent, source) {
  const keyed = new Map()
  const plain = []
  const old = [...parent.childNodes]
  for (const node of old) {
    if (keyOf(node) === null) plain.push(node)
    else keyed.set(keyOf(node), node)
  }
  const wanted = [...source.childNodes]
  let next = 0
  const matches = wanted.map((node) => {
    const key = keyOf(node)
    const match = key === null ? plain[next++] : keyed.get(key)
    if (match?.nodeName !== node.nodeName) return null
    keyed.delete(key)
    return match
  })
  const gliding = parent.hasAttribute("data-gliding")
  if (gliding) {
    const spare = [...keyed.values()]
    matches.forEach((match, index) => (matches[index] = match ?? spare.shift()))
  }
  const used = new Set(matches)
  for (const node of old) if (!used.has(node)) node.remove()
  let cursor = parent.firstChild
  wanted.forEach((node, index) => {
    const match = matches[index]
    if (match) morphNode(match, node)
    // Moving a node would restart its transition, and order means nothing in a gliding group.
    if (gliding && match) return
    if (match && match === cursor) cursor = cursor.nextSibling
    else parent.insertBefore(match ?? node, gliding ? null : cursor)
  })
}

function morphNode(node, source) {
  if (node.nodeType !== Node.ELEMENT_NODE) {
    if (node.nodeValue !== source.nodeValue) node.nodeValue = source.nodeValue
    return
  }
  if (node.isEqualNode(source)) return
  for (const name of node.getAttributeNames()) {
    if (!source.hasAttribute(name) && !KEPT.has(name)) node.removeAttribute(name)
  }
  for (const {name, value} of source.attributes) {
    if (node.getAttribute(name) !== value) node.setAttribute(name, value)
  }
  // What is inside a data-own element belongs to a script, not to Python.
  if (!node.hasAttribute("data-own")) morphChildren(node, source)
}
