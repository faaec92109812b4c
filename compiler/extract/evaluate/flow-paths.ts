import type { ts } from '../program/parser.js'
import { isAccess, lastName } from '../program/syntax.js'
import { VISITING_METHODS } from './arrays.js'

/** The steps from a value to one that it holds: names of properties, and the marks below. */
export type Path = readonly string[]

/** An element of an array, a set or a map, or a property whose name is not known. */
export const ANY = '[]'
/** What a call of the value returns. */
export const RESULT = '()'
/** The name of a property, as in clsx's `{ [name]: true }`. */
export const KEY = '[key]'
/** What a React context provides. */
export const CONTEXT = '[context]'

/** The rest of the path after a property, or after any if it has no name. `undefined` if it leads elsewhere. */
export function stepInto([first, ...rest]: Path, name?: string): Path | undefined {
  if (first === undefined || first === RESULT || first === KEY) return undefined
  if (first === CONTEXT) return undefined
  return name === undefined || first === ANY || first === name ? rest : undefined
}

const words = (list: string): ReadonlySet<string> => new Set(list.split(' '))

const ASKS = words(
  'includes startsWith endsWith indexOf lastIndexOf localeCompare has delete some every findIndex',
)
export const KEEPS_ELEMENTS = words('filter slice concat sort toSorted reverse toReversed values splice with')
const PICKS_ELEMENT = words('at find findLast pop shift get')
const ADDS_ELEMENTS = words('push unshift splice add fill')
/** They return their first argument, or a function or a copy that does as well. */
const PASSES_ON = words('memo forwardRef useCallback useDeferredValue cache structuredClone')
/** They call their argument, and return what it does. */
const CALLS_BACK = words('reduce reduceRight replace replaceAll')

interface MethodRoute {
  /** Where the value is in what the method returns. */
  readonly result?: Path | undefined
  /** Where it is in what the method's callback is given. */
  readonly element?: Path | undefined
}

/** What a built-in method of a string, an array, a set or a map does with a value that its receiver holds. */
export function methodRoute(name: string, path: Path): MethodRoute | undefined {
  if (path.length === 0) return ASKS.has(name) ? {} : { result: name === 'split' ? [ANY] : [] }
  if (path[0] === KEY) return ['keys', 'entries', 'forEach'].includes(name) ? keyRoute(name) : undefined
  if (path[0] !== ANY) return undefined
  const rest = path.slice(1)
  const element = VISITING_METHODS.has(name) ? rest : undefined
  if (KEEPS_ELEMENTS.has(name)) return { result: path, element }
  if (PICKS_ELEMENT.has(name)) return { result: rest, element }
  if (name === 'flat') return { result: rest[0] === ANY ? rest : path }
  if (name === 'entries') return { result: [ANY, ...path] }
  if (name === 'join') return rest.every((step) => step === ANY) ? { result: [] } : {}
  return element || ASKS.has(name) || ADDS_ELEMENTS.has(name) || name === 'set' ? { element } : undefined
}

const keyRoute = (name: string): MethodRoute =>
  name === 'forEach' ? { element: [] } : { result: name === 'keys' ? [ANY] : [ANY, ANY] }

interface ArgumentRoute {
  /** Where the value is in what the call returns. */
  readonly result?: Path | undefined
  /** Where it is in the receiver, or in the first argument, after the call. */
  readonly stored?: Path | undefined
  readonly storesIn?: 'first'
  /** The project may have a function of this name, which is then followed instead. */
  readonly mayBeOwn?: boolean
  /** A string is only looked up or compared there. A function may be called, as by `router.get(…)`. */
  readonly isLookUp?: boolean
}

function objectRoute(name: string, index: number | undefined, path: Path): ArgumentRoute | undefined {
  const isKey = path[0] === KEY
  const value = stepInto(path)
  if (name === 'freeze') return { result: path }
  if (name === 'assign') return { result: path, stored: index === 0 ? undefined : path, storesIn: 'first' }
  if (name === 'keys') return { result: isKey ? [ANY] : undefined }
  if (name === 'values') return { result: value && [ANY, ...value] }
  if (name === 'entries') return { result: isKey ? [ANY, ANY] : value && [ANY, ANY, ...value] }
  return name === 'fromEntries' && path.length >= 2 ? { result: path.slice(1) } : undefined
}

/** What a hook or a constructor does with a value in one of its arguments. */
function functionRoute(name: string, index: number | undefined, path: Path): ArgumentRoute | undefined {
  const returned = path[0] === RESULT ? path.slice(1) : undefined
  if (/^use(?:Memo|Callback|\w*Effect)$/.test(name) && index === 1) return {}
  if (PASSES_ON.has(name) || name === 'Set' || (name === 'String' && path.length === 0))
    return { result: path }
  if (name === 'useContext' || (name === 'use' && path[0] === CONTEXT))
    return { result: path[0] === CONTEXT ? path.slice(1) : undefined }
  if (name === 'useState') return { result: [ANY, ...(returned ?? path)] }
  if (name === 'useRef') return { result: ['current', ...path] }
  if (name === 'Map' && path.length >= 2) return { result: path.slice(1) }
  if (returned && name === 'computed') return { result: ['value', ...returned] }
  return returned && name === 'useMemo' ? { result: returned } : undefined
}

/** The same for a method of a string, an array, a set or a map. */
function methodArgumentRoute(name: string, index: number | undefined, path: Path): ArgumentRoute | undefined {
  const returned = path[0] === RESULT ? path.slice(1) : undefined
  if (name === 'from') return { result: returned ? [ANY, ...returned] : path }
  if (returned && (name === 'map' || name === 'flatMap'))
    return { result: name === 'flatMap' && returned[0] === ANY ? returned : [ANY, ...returned] }
  if (CALLS_BACK.has(name) && (returned || index === 1)) return { result: returned ?? path }
  if (returned && VISITING_METHODS.has(name)) return {}
  if (name === 'concat') return { result: path[0] === ANY ? path : [ANY, ...path] }
  if (ADDS_ELEMENTS.has(name) || (name === 'set' && index === 1)) return { stored: [ANY, ...path] }
  const isLookUp = path.length === 0 && (ASKS.has(name) || name === 'get' || name === 'split')
  return isLookUp ? { isLookUp } : undefined
}

/** Where a value goes that is given to a function which the evaluator knows by its name. */
export function argumentRoute(
  callee: ts.Expression,
  index: number | undefined,
  path: Path,
): ArgumentRoute | undefined {
  const name = lastName(callee) ?? ''
  const owner = isAccess(callee) ? (lastName(callee.expression) ?? '') : undefined
  if (owner === 'Object') return objectRoute(name, index, path)
  if (owner === 'console') return {}
  const route =
    functionRoute(name, index, path) ??
    (owner === undefined ? undefined : methodArgumentRoute(name, index, path))
  return route && { ...route, mayBeOwn: true }
}
