/** Python's answer to one message. See `Session.handle`. */
interface Frame {
  serial: number
  /** Whose message it answers. With null, Python has made the change itself. */
  client?: number | null
  fonts?: {family: string; style: string; weight: string; data: string}[]
  regions: Record<string, string>
  edits?: Record<string, [count: number, ...parts: (string | [number, number])[]]>
  working: boolean
  link?: string
  entry?: number
  push?: boolean
  returns?: boolean
  /** The name of the field at fault, if one is, and the message as HTML. */
  error?: [string | null, string] | null
  dialog?: string
  refreshed?: string
  picture?: string
  store?: Record<string, string>
  download?: [name: string, text: string]
  progress?: number | null
  status?: string
  wide?: boolean
  embed?: boolean
}

/** A screen that the build drew. */
type Drawn = Pick<Frame, "regions" | "wide" | "embed">

type Message = [act: string, value: string]
type Send = (act: string, value?: string) => number

/** What Panel gives to a component's `render`. */
interface RenderContext {
  model: {
    on(event: string, listener: (text: string) => void): void
    send_msg(message: {
      act: string
      value: string
      serial: number
      client: number
      edits: true
    }): void
    window?: boolean
    theme?: string
    site?: string
    get_child(name: string): HTMLElement
  }
  view: BokehView
}

interface BokehView {
  child_views: BokehView[]
  model: {renderers?: {data_source: {change: {emit(): void}}}[]}
  has_finished(): boolean
  invalidate_layout(): void
}

interface Editor {
  code: string
  /** `lines` maps a class to the number of the line that should have it. */
  light(lines: Record<string, number>): void
  /** Shows breakpoints on these lines. */
  mark(lines: number[]): void
}

type EditorMaker = (
  parent: HTMLElement,
  code: string,
  handlers: {onChange(): void; onRun(): void; onBreak(line: number): void},
) => Editor

interface OfflineStatus {
  state: "saving" | "ready" | "update" | "failed"
  /** Why saving failed; with "ready", why a newer release could not be saved. */
  cause?: string
}

interface Rescue {
  file: Message | null
}

/** What the static site's loader offers. There is none under `panel serve`, or in a notebook. */
interface SiteHost {
  adopt(context: RenderContext & {el: HTMLElement}): Promise<void>
  editor(): Promise<EditorMaker>
  assets: string
  rescued: Rescue | null
  lastFile?: Message
  offline: {status: OfflineStatus | null; retry(): void; update(): void}
}

declare var schubertHost: SiteHost | undefined
