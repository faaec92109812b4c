import type { SourceSpan } from '../../core/diagnostics/diagnostic.js'
import { ANY, KEY, RESULT, type Path } from '../evaluate/flow-paths.js'
import type { Holder } from '../evaluate/flow-queue.js'
import { Flow } from '../evaluate/flow.js'
import type { Frame } from '../evaluate/frame.js'
import type { Reason } from '../evaluate/value.js'
import { namesUsedAsClass } from '../filter/class-attributes.js'
import { classAttributeUsing } from '../markup.js'
import { ts } from '../program/parser.js'
import { calleeOf, isAccess, isAssignment, mentions } from '../program/syntax.js'
import { isSilenced } from '../silence.js'
import { classCallByName, classCallOf, classPositionAt } from './positions.js'
import { siteChanging } from './sites.js'

/** A class position that a string reaches. */
export interface ClassUse {
  readonly span: SourceSpan
  readonly isCertain: boolean
  readonly isSilenced: boolean
}

/** Where a string goes from the site that builds it. */
export interface Trace {
  readonly uses: ClassUse[]
  /** The sites that lengthen or edit it. From there on it is their string. */
  readonly sites: [site: ts.Expression, frame: Frame][]
  /** Where it goes out of sight. */
  readonly escapes: Reason[]
  /** Those of the escapes where it is given to a function or a component that cannot be read. */
  readonly handovers: Reason[]
  /** Whether it is compared, shown or looked up somewhere. */
  hasOtherUse: boolean
}

/** Whether the string is used, and in no way that could make it a class. */
export const isHarmless = ({ uses, sites, escapes, hasOtherUse }: Trace): boolean =>
  hasOtherUse && uses.length + sites.length + escapes.length === 0

const isInList = (path: Path): boolean =>
  path.every((step) => step === ANY || step === KEY || step === RESULT)

/** `undefined` if the node is in no class position, and else whether that is certain. */
function certaintyAt({ node, path, frame }: Holder): boolean | undefined {
  const { parent } = node
  const position = classPositionAt(isAssignment(node) ? node : parent)
  if (position?.expressions.some((expression) => expression === node || expression === parent)) {
    if (position.objects === 'keys' ? isInList(path) : !path.includes(KEY)) return position.isCertain
    return undefined
  }
  if (!ts.isCallExpression(parent) || parent.expression === node) return undefined
  // Finding what a method is takes a search for its object.
  const kind = (isAccess(calleeOf(parent)) ? classCallByName : classCallOf)(parent, frame)
  const isClass = kind === 'recipe' ? !path.includes('defaultVariants') : kind === 'list' && isInList(path)
  return isClass || undefined
}

const usesAsClass = (text: string, name: string): boolean =>
  mentions(text, name) && namesUsedAsClass(text).has(name)

/** `needsAll` follows the string on after its first class position. */
export function traceString(site: ts.Expression, frame: Frame, needsAll: boolean): Trace {
  const trace: Trace = { uses: [], sites: [], escapes: [], handovers: [], hasOtherUse: false }
  const addUse = (span: SourceSpan, isCertain: boolean): void =>
    void trace.uses.push({
      span,
      isCertain,
      isSilenced: isSilenced(span.file, span.start, 'unbounded-class'),
    })
  const flow = new Flow('text', {
    arrive(holder) {
      const { node, path, frame: where } = holder
      const next = siteChanging(node, path, where.module)
      if (next && next !== site) return trace.sites.push([next, where]) > 0
      const isCertain = certaintyAt(holder)
      if (isCertain !== undefined) addUse(where.module.spanOf(node.parent), isCertain)
      // A class function returns its classes, and a variable or a prop hands them on.
      return isCertain === true && !needsAll
    },
    escape(reason, receiver) {
      if (receiver) trace.handovers.push(reason)
      const { module, node } = reason.at ?? {}
      const start =
        module && node && ts.isIdentifier(node) ? classAttributeUsing(node.text, module.template) : undefined
      if (module && start !== undefined) addUse({ file: module, start: start + 1, end: start + 1 }, true)
      else trace.escapes.push(reason)
    },
    end: () => void (trace.hasOtherUse = true),
    showsPromise: usesAsClass,
  })
  flow.run(site, frame, () => !needsAll && trace.uses.some((use) => use.isCertain && !use.isSilenced))
  return trace
}
