import { ts } from 'ts-morph'

/**
 * Copies each JSX element that passes classes to a component into a function that can be rendered alone. Literals and
 * the module's own names stay. A condition becomes `$.holds`, and any other value of the function around it `$.unknown`.
 */

const MOST_ANCESTORS = 6

const isElement = (node) => ts.isJsxElement(node) || ts.isJsxSelfClosingElement(node)
const openingOf = (element) => element.openingElement ?? element
const attributesOf = (element) => openingOf(element).attributes.properties.filter(ts.isJsxAttribute)
const attributeOf = (element, name) => attributesOf(element).find((one) => one.name.getText() === name)
const tagOf = (element) => openingOf(element).tagName.getText()
const isComponent = (element) => /^[A-Z]|\./.test(tagOf(element))
const isLiteral = (node) =>
  ts.isLiteralExpression(node) || /^(?:true|false|null|undefined)$/.test(node.getText())

function findAll(node, test, { nested = true } = {}, found = []) {
  if (test(node)) found.push(node)
  if (nested || !test(node)) node.forEachChild((child) => void findAll(child, test, { nested }, found))
  return found
}

/** The names that functions declare inside a top-level statement, each with its default if that is a literal. */
function localsOf(statement) {
  const declares = (node) =>
    ts.isParameter(node) ||
    ts.isBindingElement(node) ||
    ts.isVariableDeclaration(node) ||
    ts.isFunctionDeclaration(node)
  const inner = findAll(statement, declares).filter(
    (node) => node.name && ts.findAncestor(node.parent, ts.isFunctionLike),
  )
  return new Map(
    inner.map(({ name, initializer }) => [
      name.getText(),
      initializer && isLiteral(initializer) ? initializer.getText() : '$.unknown',
    ]),
  )
}

class Printer {
  #locals

  constructor(locals) {
    this.#locals = locals
  }

  isLocal(text) {
    return /^this\b/.test(text) || this.#locals.has(/^[\w$]*/.exec(text)[0])
  }

  /** `own` marks the strings as the caller's classes. */
  expression(node, own = false) {
    const print = (inner) => this.expression(inner, own)
    const classes = (text) => {
      const string = JSON.stringify(text.text)
      return own ? `$.classes(${string}, ${text.getStart() + 1})` : string
    }
    if (ts.isStringLiteralLike(node)) return classes(node)
    if (isLiteral(node)) return node.getText()
    if (isElement(node)) return this.element(node)
    if (ts.isJsxFragment(node)) return `<>${this.#children(node)}</>`
    if (ts.isJsxExpression(node) || ts.isParenthesizedExpression(node) || ts.isAssertionExpression(node))
      return node.expression ? print(node.expression) : 'undefined'
    if (ts.isConditionalExpression(node))
      return `(${this.#test(node.condition)} ? ${print(node.whenTrue)} : ${print(node.whenFalse)})`
    if (ts.isBinaryExpression(node)) {
      const operator = node.operatorToken.getText()
      if (operator === '&&') return `(${this.#test(node.left)} && ${print(node.right)})`
      if (['||', '??', '+'].includes(operator))
        return `(${print(node.left)} ${operator} ${print(node.right)})`
    }
    if (ts.isTemplateExpression(node)) {
      const parts = node.templateSpans.flatMap((span) => [
        `(${print(span.expression)} ?? '')`,
        classes(span.literal),
      ])
      return `[${[classes(node.head), ...parts].join()}].join('')`
    }
    if (ts.isArrayLiteralExpression(node)) return `[${node.elements.map(print).join()}]`
    if (ts.isObjectLiteralExpression(node)) return this.#object(node, own)
    if (ts.isIdentifier(node)) return this.#locals.get(node.text) ?? node.text
    const isShared = (path) => /^[\w$.]+$/.test(path.getText()) && !this.isLocal(path.getText())
    if (isShared(node)) return node.getText()
    // What a loop or a render prop draws is drawn once.
    const drawn = findAll(node, isElement, { nested: false })
    if (drawn.length > 0) return this.element(drawn[0])
    if (ts.isCallExpression(node) && isShared(node.expression))
      return `$.attempt(() => ${node.expression.getText()}(${node.arguments.map(print).join()}))`
    return '$.unknown'
  }

  #test(node) {
    return ts.isPrefixUnaryExpression(node) ? `!${this.#test(node.operand)}` : '$.holds'
  }

  /** In a list of classes, a key with a space or a dash is a class under a condition. Other keys are props of a recipe. */
  #object(node, own) {
    const fields = node.properties.flatMap((field) => {
      if (ts.isShorthandPropertyAssignment(field)) return `${field.name.text}: ${this.expression(field.name)}`
      if (!ts.isPropertyAssignment(field) || ts.isComputedPropertyName(field.name)) return []
      if (own && ts.isStringLiteral(field.name))
        return `...(${this.#test(field.initializer)} && { [${this.expression(field.name, own)}]: true })`
      return `${field.name.getText()}: ${this.expression(field.initializer, own && field.name.getText().startsWith('class'))}`
    })
    return `({ ${fields.join()} })`
  }

  #children({ children = [] }) {
    return children
      .map((child) =>
        ts.isJsxText(child) ? (child.text.trim() ? 'text' : '') : `{${this.expression(child)}}`,
      )
      .join('')
  }

  /** `classes` is the attribute under judgement. `slot` is the prop that `inner` goes in, for an ancestor. */
  element(node, { classes, slot } = {}) {
    const tag = tagOf(node)
    if (isComponent(node) && this.isLocal(tag)) return `<>${this.#children(node)}</>`
    const props = attributesOf(node)
      .filter(({ name }) => !/^(?:ref|key|style|dangerouslySetInnerHTML|on[A-Z].*)$/.test(name.getText()))
      .map((attribute) => {
        const name = attribute.name.getText()
        const value = attribute.initializer
          ? this.expression(attribute.initializer, attribute === classes)
          : 'true'
        return `${name}={${name === slot ? 'inner' : name === 'open' ? 'true' : value}}`
      })
    const opens = slot && isComponent(node) ? 'open defaultOpen' : ''
    const mounts = (slot || classes) && /(?:Content|Panel)$/.test(tag) ? 'forceMount keepMounted' : ''
    const children = slot === 'children' ? '{inner}' : this.#children(node)
    return `<${tag} ${opens} ${mounts} ${props.join(' ')}>${children}</${tag}>`
  }
}

/** The elements around one, innermost first, each with the prop that leads to it. */
function ancestorsOf(element) {
  const ancestors = []
  for (let node = element.parent, slot = 'children', isCallback = false; node; node = node.parent) {
    if (ts.isFunctionLike(node)) isCallback = true
    if (ts.isJsxAttribute(node)) slot = node.name.getText()
    if (!isElement(node)) continue
    if (slot === 'children' || !isCallback) ancestors.push({ node, slot })
    ;[slot, isCallback] = ['children', false]
  }
  return ancestors.slice(0, MOST_ANCESTORS)
}

/** Whether its parent lends it classes. */
function borrows(element) {
  const [parent] = ancestorsOf(element)
  return (
    parent !== undefined && (parent.slot === 'render' || attributeOf(parent.node, 'asChild') !== undefined)
  )
}

/** Code that registers the calls of one script with `window.calls`. */
export function callsIn(file, text) {
  const { statements } = ts.createSourceFile(file, text, ts.ScriptTarget.Latest, true, ts.ScriptKind.TSX)
  const calls = statements.flatMap((statement) => {
    const printer = new Printer(localsOf(statement))
    const elements = findAll(statement, isElement).filter((element) =>
      isComponent(element) ? !printer.isLocal(tagOf(element)) : borrows(element),
    )
    return elements.flatMap((element) =>
      attributesOf(element)
        .filter(({ name }) => /^className$|ClassName$/.test(name.getText()))
        .flatMap((classes) => {
          const call = printer.element(element, { classes })
          if (!call.includes('$.classes(')) return []
          const wrappers = ancestorsOf(element).map(
            ({ node, slot }) => `($, inner) => ${printer.element(node, { slot })}`,
          )
          return `{ file: ${JSON.stringify(file)}, borrows: ${borrows(element)}, create: ($) => ${call}, wrappers: [${wrappers.join()}] }`
        }),
    )
  })
  return calls.length > 0 ? `window.calls.push(${calls.join(',\n')});` : ''
}
