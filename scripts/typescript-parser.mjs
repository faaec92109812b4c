// Cuts the parser and the module resolver out of the TypeScript inside ts-morph. The whole takes longer to load than
// a small build. This is the only use of a private path of ts-morph, whose version is pinned for it.
import { readdirSync, readFileSync, writeFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { join } from 'node:path'
import { ts } from 'ts-morph'
import { minifySync } from 'vite'

const require = createRequire(import.meta.url)
const sourcePath = createRequire(require.resolve('ts-morph')).resolve('@ts-morph/common/dist/typescript.js')

/** The language service's nodes have `getStart` and `text`. Its symbols and types would bring in the checker. */
const SET_UP = `setObjectAllocator({
  ...objectAllocator,
  getNodeConstructor: () => NodeObject,
  getTokenConstructor: () => TokenObject,
  getIdentifierConstructor: () => IdentifierObject,
  getPrivateIdentifierConstructor: () => PrivateIdentifierObject,
  getSourceFileConstructor: () => SourceFileObject,
})`

/** The members of `ts` that the built extractor uses. */
function namesUsedIn(folder) {
  const texts = readdirSync(folder, { recursive: true })
    .filter((name) => name.endsWith('.js'))
    .map((name) => readFileSync(join(folder, name), 'utf8'))
    .filter((text) => /import \{ ts \} from '[./a-z]*parser\.js'/.test(text))
  return [...new Set(texts.flatMap((text) => text.match(/(?<=(?<![\w.])ts\.)\w+/g) ?? []))].sort()
}

/** The name that a top-level statement declares, or fills in, as `((Debug2) => {…})(Debug || (Debug = {}))` does. */
function ownersOf(statement) {
  if (ts.isVariableStatement(statement))
    return statement.declarationList.declarations.map(({ name }) => name.text)
  if (ts.isFunctionDeclaration(statement)) return [statement.name.text]
  const { expression } = statement
  if (!ts.isExpressionStatement(statement)) return []
  if (ts.isBinaryExpression(expression)) return [expression.left.expression?.text]
  const [first] = expression.arguments ?? []
  return first && ts.isBinaryExpression(first) ? [first.left.text] : []
}

/** The file was bundled by esbuild, which gives no local the name of a top-level one. So names alone show every use. */
function visitNames(node, visit) {
  if (ts.isIdentifier(node)) return visit(node.text)
  if (!ts.isPropertyAccessExpression(node))
    return ts.forEachChild(node, (child) => {
      if (child !== node.name || ts.isShorthandPropertyAssignment(node) || ts.isComputedPropertyName(child))
        visitNames(child, visit)
    })
  if (node.expression.text === 'Diagnostics') visit(`Diagnostics.${node.name.text}`)
  visitNames(node.expression, visit)
}

function cutOut(text, names) {
  const file = ts.createSourceFile('typescript.js', text, ts.ScriptTarget.Latest)
  const { statements } = file.statements[1].expression.expression.expression.body
  const byOwner = new Map()
  for (const statement of statements)
    for (const owner of ownersOf(statement)) byOwner.set(owner, [...(byOwner.get(owner) ?? []), statement])
  const missing = names.filter((name) => !byOwner.has(name))
  if (missing.length > 0) throw new Error(`TypeScript ${ts.version} does not declare ${missing.join(', ')}.`)

  const used = new Set(names)
  visitNames(ts.createSourceFile('set-up.js', SET_UP, ts.ScriptTarget.Latest), (name) => void used.add(name))
  const kept = new Set()
  for (const name of used)
    for (const statement of byOwner.get(name) ?? []) {
      kept.add(statement)
      visitNames(statement, (other) => void used.add(other))
    }
  const print = (statement) => {
    if (ownersOf(statement)[0] !== 'Diagnostics') return statement.getText(file)
    const { properties } = statement.declarationList.declarations[0].initializer
    const messages = properties.filter(({ name }) => used.has(`Diagnostics.${name.text}`))
    return `var Diagnostics = {${messages.map((message) => message.getText(file)).join(',')}};`
  }
  const code = statements.filter((statement) => kept.has(statement)).map(print)
  return `"use strict";(() => {${code.join('\n')}\n${SET_UP};\nmodule.exports = {${names.join(',')}}})()`
}

/** Writes the parser beside `program/parser.js`, and points that module at it. */
export function writeParser(extractFolder) {
  const text = readFileSync(sourcePath, 'utf8')
  const { code } = minifySync('typescript-parser.cjs', cutOut(text, namesUsedIn(extractFolder)))
  const licence = text.slice(0, text.indexOf('*/') + 2)
  const notice = `/*! The parser and module resolver of TypeScript ${ts.version}, with the rest removed, and minified. */`
  writeFileSync(join(extractFolder, 'program/typescript-parser.cjs'), `${licence}\n${notice}\n${code}`)
  writeFileSync(
    join(extractFolder, 'program/parser.js'),
    `import { createRequire } from 'node:module'\nexport const ts = createRequire(import.meta.url)('./typescript-parser.cjs')\n`,
  )
}
