import { linkOf } from '../program/export-table.js'
import type { Module } from '../program/module.js'
import { ts } from '../program/parser.js'
import type { Binding } from '../program/scopes.js'
import { calleeOf, isFunctionNode, lastName, nameText, useStateCallOf } from '../program/syntax.js'
import { valueAfterWrites, writesOf } from './assignments.js'
import { evaluateClass } from './classes.js'
import type { Frame } from './frame.js'
import { valueOfLink } from './imports.js'
import { isGuessing, lazy } from './lazy.js'
import { elementsOf, itemAt, itemsFrom, keysOf, lookUp, member, refine, spreadItems } from './members.js'
import { withMutations } from './mutations.js'
import { evaluateEnum, evaluateEnumObject, omitFields } from './objects.js'
import { isOpen } from './text.js'
import { boundBy, evaluateType, evaluateTypeName } from './types.js'
import {
  anyOfType,
  each,
  external,
  giveUp,
  is,
  isUnknown,
  listOf,
  OPAQUE,
  structOf,
  tupleOf,
  union,
  type List,
  type Value,
} from './value.js'

type Declared = ts.VariableDeclaration | ts.ParameterDeclaration | ts.BindingElement

const COMPONENT_TYPES = new Set(['FC', 'FunctionComponent', 'ComponentType', 'NextPage'])
const UNSEEN_CALLS = giveUp('callers')

export function evaluateIdentifier(node: ts.Identifier, frame: Frame): Value {
  const binding = frame.module.scopes.valueOf(node)
  if (binding) return valueOfBinding(binding, frame, node)
  if (node.text === 'undefined') return [undefined]
  if (node.text === 'Astro') return astroGlobal(frame)
  return external({ specifier: '', name: node.text }, frame.evaluator.workspace.declaresGlobal(node.text))
}

/** Astro gives `Astro.props` the type that the front matter calls `Props`. */
function astroGlobal(reader: Frame): Value {
  const frame = reader.evaluator.frameOf(reader.module)
  const props = frame.module.ast.statements
    .filter((node) => ts.isInterfaceDeclaration(node) || ts.isTypeAliasDeclaration(node))
    .find(({ name }) => name.text === 'Props')
  return [
    structOf([['props', lazy(() => (props ? evaluateTypeName(props.name, frame) : UNSEEN_CALLS))]], () =>
      giveUp('external'),
    ),
  ]
}

/** What a variable may hold where `read` reads it, or at any time. */
export function valueOfBinding(binding: Binding, reader: Frame, read?: ts.Identifier): Value {
  const frame = reader.around(binding.scope)
  const writes = writesOf(binding)
  const { type } = binding.declarations[0] as { type?: ts.TypeNode }
  // A Svelte prop is an exported `let`, and a template may assign any variable of its script.
  const fromTemplate =
    binding.scope === frame.module.ast && frame.module.templateSets(binding) ? UNSEEN_CALLS : []
  if (writes.length === 0 && fromTemplate.length === 0)
    return frame.remember(binding, () => withMutations(binding, declaredValue(binding, frame), frame))

  const initial = (): Value => frame.remember(binding, () => declaredValue(binding, frame))
  return frame.remember(read ?? writes, () => {
    const written = union([valueAfterWrites({ binding, writes, read, initial }, frame), fromTemplate])
    return boundBy(withMutations(binding, written, frame), type, frame)
  })
}

function declaredValue({ declarations }: Binding, frame: Frame): Value {
  const enums = declarations.filter(ts.isEnumDeclaration)
  if (enums.length > 0) return [evaluateEnumObject(enums, frame)]
  const implementation = declarations.findLast((node) => isFunctionNode(node) && node.body)
  if (implementation && isFunctionNode(implementation))
    return [{ kind: 'function', node: implementation, frame }]
  return union(
    declarations.map((node) => {
      const link = linkOf(node)
      if (link) return valueOfLink(link, frame)
      if (ts.isClassDeclaration(node)) return evaluateClass(node, frame)
      if (ts.isEnumMember(node))
        return member([evaluateEnum([node.parent], frame)], nameText(node.name) ?? '')
      const isTarget = ts.isVariableDeclaration(node) || ts.isParameter(node) || ts.isBindingElement(node)
      return isTarget ? valueOfDeclared(node, frame) : OPAQUE
    }),
  )
}

/** What a name or a pattern is given. */
function valueOfDeclared(node: Declared, frame: Frame): Value {
  return frame.remember(node, () => {
    if (ts.isVariableDeclaration(node)) return valueOfVariable(node, frame)
    const given = ts.isParameter(node) ? valueOfParameter(node, frame) : valueOfElement(node, frame)
    if (!node.initializer) return given
    const isNeeded = given.some((atom) => atom === undefined || isOpen(atom))
    const fallback = isNeeded || !frame.evaluator.render ? frame.evaluate(node.initializer) : []
    return union([
      given.filter((atom) => atom !== undefined),
      fallback.filter((atom) => isNeeded || !isOpen(atom)),
    ])
  })
}

function valueOfVariable(node: ts.VariableDeclaration, frame: Frame): Value {
  const { initializer, type } = node
  const statement = node.parent.parent
  if (ts.isForOfStatement(statement)) return elementsOf(frame.evaluate(statement.expression))
  if (ts.isForInStatement(statement)) return keysOf(frame.evaluate(statement.expression))
  if (initializer) return boundBy(frame.evaluate(initializer), type, frame)
  const isAmbient =
    frame.module.ast.isDeclarationFile || ts.getCombinedModifierFlags(node) & ts.ModifierFlags.Ambient
  if (!isAmbient && !ts.isCatchClause(node.parent)) return [undefined]
  return type ? evaluateType(type, frame) : isAmbient ? OPAQUE : anyOfType('unknown')
}

/** `b` in `const { a: b } = …` and `const [a, b] = …`. */
function valueOfElement(node: ts.BindingElement, frame: Frame): Value {
  const pattern = node.parent
  const whole = valueOfDeclared(pattern.parent, frame)
  if (ts.isArrayBindingPattern(pattern)) {
    const index = pattern.elements.indexOf(node)
    const list = (atom: Value[number]): List => listOf(spreadItems([atom]))
    if (node.dotDotDotToken) return whole.map((atom) => itemsFrom(list(atom), index))
    const element = each(whole, (atom) => itemAt(list(atom), index))
    const state = (): Value => frame.remember(pattern.elements, () => valueOfState(pattern, frame))
    return index === 0 && useStateCallOf(pattern) ? refine(element, state) : element
  }
  const keyOf = ({ propertyName, name }: ts.BindingElement): string => nameText(propertyName ?? name) ?? ''
  if (node.dotDotDotToken)
    return omitFields(whole, pattern.elements.filter((other) => other !== node).map(keyOf))
  if (node.propertyName && ts.isComputedPropertyName(node.propertyName))
    return lookUp(whole, frame.evaluate(node.propertyName.expression))
  return member(whole, keyOf(node))
}

/** `const [hue, setHue] = useState('red')` holds its first value, and all that `setHue` is given. */
function valueOfState(pattern: ts.ArrayBindingPattern, frame: Frame): Value {
  const { elements } = pattern
  const [first] = useStateCallOf(pattern)?.arguments ?? []
  const setter = (elements[1] as Partial<ts.BindingElement> | undefined)?.name
  const calls = setter && ts.isIdentifier(setter) ? frame.evaluator.callersOf(setter, frame) : []
  const given = union([
    first ? frame.evaluate(first) : [undefined],
    each(calls, (args) => (is(args, 'array') ? itemAt(args, 0) : [args])),
  ])
  // `useState(() => 1)` and `setCount((count) => count + 1)`.
  const earlier = tupleOf(() => frame.remember(elements, () => valueOfState(pattern, frame)))
  return each(given, (atom) => (is(atom, 'function') ? frame.evaluator.invoke(atom, earlier, frame) : [atom]))
}

function valueOfParameter(node: ts.ParameterDeclaration, frame: Frame): Value {
  const owner = node.parent
  const index = owner.parameters.indexOf(node) - (nameText(owner.parameters[0]?.name) === 'this' ? 1 : 0)
  const argumentIn = (args: List): Value =>
    node.dotDotDotToken ? [itemsFrom(args, index)] : itemAt(args, index)
  const type = node.type ?? (index === 0 ? contextualPropsType(owner) : undefined)
  const declared = lazy(() =>
    type ? union([evaluateType(type, frame), node.questionToken ? [undefined] : []]) : OPAQUE,
  )
  if (frame.call?.node === owner)
    return type ? refine(argumentIn(frame.call.args), declared) : argumentIn(frame.call.args)

  const passed = lazy(() => {
    const calls = isFunctionNode(owner) ? frame.evaluator.callersOf(owner, frame) : []
    const isTypedElsewhere = !type && mayBeTypedByContext(owner, frame.module)
    return each(calls.length > 0 || isGuessing() ? calls : UNSEEN_CALLS, (args) => {
      if (is(args, 'array')) return argumentIn(args)
      return isUnknown(args) ? [{ ...args, isFinal: !isTypedElsewhere && (!!type || args.isFinal) }] : []
    })
  })
  return type ? refine(declared(), passed) : passed()
}

/** Whether a JSDoc comment, or the type of what holds the function, may give its parameters their types. */
function mayBeTypedByContext(owner: ts.SignatureDeclaration, { text, path }: Module): boolean {
  const statement = ts.findAncestor(owner, (node) => ts.isStatement(node) || ts.isClassElement(node)) ?? owner
  if (/\.[cm]?jsx?$/.test(path))
    return /@(?:param|type)\b/.test(text.slice(statement.pos, owner.parameters.pos))
  let holder = owner.parent
  while (
    ts.isObjectLiteralExpression(holder) ||
    ts.isArrayLiteralExpression(holder) ||
    ts.isPropertyAssignment(holder) ||
    ts.isParenthesizedExpression(holder)
  )
    holder = holder.parent
  if (ts.isVariableDeclaration(holder) || ts.isPropertyDeclaration(holder)) return holder.type !== undefined
  return ts.isAssertionExpression(holder) || ts.isSatisfiesExpression(holder)
}

/** `Props` in `const Box: FC<Props> = (props) => …` and `forwardRef<Element, Props>((props) => …)`. */
function contextualPropsType({ parent }: ts.SignatureDeclaration): ts.TypeNode | undefined {
  if (ts.isCallExpression(parent)) {
    const name = lastName(calleeOf(parent))
    if (name === 'forwardRef') return parent.typeArguments?.[1]
    return name === 'memo' ? parent.typeArguments?.[0] : undefined
  }
  const type = ts.isVariableDeclaration(parent) ? parent.type : undefined
  const isComponent =
    type && ts.isTypeReferenceNode(type) && COMPONENT_TYPES.has(lastName(type.typeName) ?? '')
  return isComponent ? type.typeArguments?.[0] : undefined
}
