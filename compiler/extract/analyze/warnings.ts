import { relative } from 'node:path'
import { ts } from 'ts-morph'
import type { Diagnostic, Problem } from '../../core/diagnostics/diagnostic.js'
import { diagnose, positionAt } from '../../core/diagnostics/locate.js'
import { detached } from '../detached.js'
import { MOST_STRINGS, shapeOf, type Hole } from '../evaluate/text.js'
import { LARGEST_SCRIPT, type Module, type Place } from '../program/module.js'
import { HOLE } from '../shape/shape.js'
import { isSilenced } from '../silence.js'
import { isInPackage } from '../store/files.js'
import { hasClassText, type Gap } from './inquiry.js'

const CODE = 'unbounded-class'
const SAFELIST =
  'Or list the classes in `@source inline(…)` and put a `windlass-ignore` comment on the line above.'

function shorten(text: string): string {
  const line = text.slice(0, 200).replace(/\s+/g, ' ')
  return line.length > 60 ? `${line.slice(0, 59)}…` : line
}

const quote = ({ module, node }: Place): string => shorten(module.textOf(node))

/** The word as a template would write it: `text-${hue}-500`. */
function spell({ word, holes }: Gap): string {
  const fillings = holes.slice(0, 10).map(({ place, cause }) => `\${${cause.limit ? '…' : quote(place)}}`)
  return shapeOf(word)
    .slice(0, 200)
    .split(HOLE)
    .map((text, index) => text + (fillings[index] ?? ''))
    .join('')
}

function describe(gap: Gap, { place, cause }: Hole): Omit<Problem, 'code'> {
  const [expression, name] = [quote(place).replace(/^`|`$/g, ''), spell(gap)]
  if (cause.limit === 'size') {
    const message = `\`${expression}\` gives more than ${MOST_STRINGS.toLocaleString('en')} classes, so none of them gets CSS.`
    return { message, hint: `Narrow the values, or pass one through a CSS variable. ${SAFELIST}` }
  }
  if (cause.limit) {
    const message = `\`${expression}\` is too complex to evaluate, so \`${name}\` may get no CSS.`
    return { message, hint: `Give it a type that is a union of literals. ${SAFELIST}` }
  }
  const wayOut = /[[(][^\])]*\ufdd0/.test(gap.word)
    ? 'For a value that is known only at run time, set a CSS variable in `style` and use a class such as `w-(--width)`.'
    : `Give \`${expression}\` a type that is a union of literals, or look whole class names up in an object.`
  return {
    message: `\`${expression}\` has type \`${shorten(cause.type ?? 'unknown')}\`, so \`${name}\` cannot be bounded and may get no CSS.`,
    hint: `${wayOut} ${SAFELIST}`,
  }
}

/** The statement or attribute that a hole is written in may start some lines above it. */
function enclosingString(node: ts.Node): ts.Node {
  return ts.isTemplateSpan(node.parent) ? node.parent.parent : node
}

/** Installed, or copied into the project as a bundle, whose lines are longer than anyone writes. */
const isLibraryCode = ({ path, text }: Module): boolean => isInPackage(path) || /^.{500}/m.test(text)

/**
 * Whether a gap in a class position is worth a warning. Libraries put their own prefix on classes with
 * `${prefix}:${name}`, and name parts of a component with `${prefixCls}-item`.
 */
export function isMeantAsUtility(gap: Gap, position: Place, isCertain: boolean): boolean {
  const [first] = gap.holes
  if (!first) return false
  const { module } = first.place
  if (!hasClassText(gap)) return isCertain && (module === position.module || !isLibraryCode(module))
  const isPartName = /^\ufdd0(?:-+[a-z]+)+(?:-+\ufdd0)?$/.test(shapeOf(gap.word))
  return !(isPartName && /prefix|cls|class|block|base/i.test(quote(first.place)))
}

/** The warnings of one analysis, one for each expression at fault. */
export class Warnings {
  readonly list: Diagnostic[] = []
  readonly #root: string
  readonly #blamed = new Set<ts.Node>()
  /** Holes that a silenced class position reads. Another position may yet report them. */
  readonly #excused = new Set<ts.Node>()

  constructor(root: string) {
    this.#root = root
  }

  /** Whether the gap was reported, or silenced. */
  covers({ holes }: Gap): boolean {
    return holes.some(({ place }) => this.#blamed.has(place.node))
  }

  unbounded(gap: Gap, position: Place): void {
    const hole = gap.holes.find(({ cause }) => cause.limit) ?? gap.holes[0]
    if (!hole || this.#blamed.has(hole.place.node)) return
    const { module, node } = hole.place
    if (this.#isSilenced(position)) return void this.#excused.add(node)
    this.#blamed.add(node)
    if (this.#isSilenced(hole.place) || this.#isSilenced({ module, node: enclosingString(node) })) return
    const { message, hint } = describe(gap, hole)
    const use = module === position.module ? '' : ` It is used as a class at ${this.#locate(position)}.`
    this.#add({ code: CODE, message: message + use, hint: hint ?? '' }, hole.place)
  }

  /** A gap that was not seen to reach a class position. */
  suspect(gap: Gap, site: Place): void {
    if (!gap.holes.some(({ place }) => this.#excused.has(place.node))) this.unbounded(gap, site)
  }

  incompleteRecipe(place: Place): void {
    if (this.#isSilenced(place)) return
    const message =
      'Some classes of this responsive recipe cannot be bounded, so its responsive values may get no CSS.'
    const hint =
      'Write its classes in files that are among the sources, and take those of another recipe with `extend`.'
    this.#add({ code: CODE, message, hint }, place)
  }

  unparsed({ path, refusal }: Module): void {
    const cause =
      refusal === 'too-deep' ? 'nested too deeply' : `over ${LARGEST_SCRIPT / 2 ** 20} MB, too large`
    this.list.push({
      severity: 'warning',
      code: 'unevaluated-script',
      message: `The script is ${cause} to evaluate, so only its literal classes get CSS.`,
      hint: 'Split it, or leave it out with `@source not`.',
      file: path,
    })
  }

  #add(problem: Problem, { module, node }: Place): void {
    this.list.push(detached(diagnose('warning', problem, module.spanOf(node))))
  }

  #isSilenced({ module, node }: Place): boolean {
    return isSilenced(module, module.spanOf(node).start, CODE)
  }

  #locate({ module, node }: Place): string {
    return `${relative(this.#root, module.path)}:${positionAt(module, module.spanOf(node).start).line}`
  }
}
