// Run by Node in the build: compiles archives of sources with Pyodide's own Python.
// Usage: node compile.mjs PYODIDE_FOLDER SCRIPT SOURCE.zip TARGET.zip PREFIX
import {readFileSync, writeFileSync} from "node:fs"
import {pathToFileURL} from "node:url"

const [folder, script, source, target, prefix] = process.argv.slice(2)
const {loadPyodide} = await import(pathToFileURL(`${folder}/pyodide.mjs`))
// Tracebacks keep their lines but lose their columns, which are a large part of bytecode.
const pyodide = await loadPyodide({indexURL: `${folder}/`, env: {PYTHONNODEBUGRANGES: "1"}})
pyodide.FS.writeFile("/source.zip", readFileSync(source))
pyodide.runPython(readFileSync(script, "utf8"))
pyodide.globals.get("compile_archive")("/source.zip", "/target.zip", prefix)
writeFileSync(target, pyodide.FS.readFile("/target.zip"))
