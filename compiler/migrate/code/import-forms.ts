// The codemod works on named imports. This turns `require` and `import * as` into those, and `require` back afterwards.

import { ts } from 'ts-morph'
import { parseScript } from '../../init/syntax.js'
import type { Draft } from '../draft.js'
import { type Edit, findAll, replace } from '../edits.js'
import { isKnownModule, isLibrary, roleOf } from './libraries.js'

const REASON = 'import from Windlass'

const moduleOf = ({ moduleSpecifier }: ts.ImportDeclaration): string => moduleSpecifier.getText().slice(1, -1)

/** The `require('name')` that a constant's statement consists of, with the property that is read from it. */
function requireIn(statement: ts.Statement): { module: ts.StringLiteral; names: string } | undefined {
  if (!ts.isVariableStatement(statement) || !/^const\b(?![^]*\/[/*])/.test(statement.getText()))
    return undefined
  const [{ name, initializer, type } = {}, second] = statement.declarationList.declarations
  if (!name || !initializer || type || second) return undefined
  const property = ts.isPropertyAccessExpression(initializer) ? initializer : undefined
  const call = property?.expression ?? initializer
  const module = ts.isCallExpression(call) && call.expression.getText() === 'require' && call.arguments[0]
  if (!module || !ts.isStringLiteral(module)) return undefined
  if (!ts.isIdentifier(name)) {
    const isFlat = !property && /^\{[\w$\s,:]+\}$/.test(name.getText())
    return isFlat ? { module, names: name.getText().replace(/\s*:\s*/g, ' as ') } : undefined
  }
  if (!property) return { module, names: isLibrary(module.text) ? `* as ${name.text}` : name.text }
  const exported = property.name.text
  return { module, names: `{ ${exported === name.text ? exported : `${exported} as ${name.text}`} }` }
}

/** A namespace's members as named imports, if it is used only to read members that the codemod knows. */
function namedImportsFor(statement: ts.ImportDeclaration): Edit[] {
  const namespace = statement.importClause?.namedBindings
  if (!namespace || !ts.isNamespaceImport(namespace) || !isLibrary(moduleOf(statement))) return []
  const identifiers = findAll(statement.getSourceFile(), ts.isIdentifier).filter(
    (one) => one !== namespace.name,
  )
  const uses: { access: ts.Node; member: ts.MemberName }[] = []
  // Any other use of the name ends this, a declaration that shadows it included.
  for (const use of identifiers.filter(({ text }) => text === namespace.name.text)) {
    const { parent: access } = use
    const member = ts.isPropertyAccessExpression(access)
      ? access.name
      : ts.isQualifiedName(access) && access.right
    if (member === use) continue
    if (!member || !roleOf(moduleOf(statement), member.text)) return []
    uses.push({ access, member })
  }
  const taken = new Set(
    identifiers.filter((one) => !uses.some(({ member }) => member === one)).map(({ text }) => text),
  )
  const localFor = (name: string): string => (taken.has(name) ? localFor(`${name}_`) : name)
  const specifiers = [...new Set(uses.map(({ member }) => member.text))].map(
    (name) =>
      (/^[A-Z]/.test(name) && !statement.importClause?.isTypeOnly ? 'type ' : '') +
      (taken.has(name) ? `${name} as ${localFor(name)}` : name),
  )
  if (specifiers.length === 0) return []
  return [
    replace(namespace, `{ ${specifiers.join(', ')} }`),
    ...uses.map(({ access, member }) => replace(access, localFor(member.text))),
  ]
}

const importsIn = (path: string, draft: Draft): ts.ImportDeclaration[] =>
  parseScript(path, draft.text(path)).statements.filter(ts.isImportDeclaration)

/** Returns how each new import was written before. Imports are hoisted, so only the file's opening lines can become ones. */
function replaceRequires(path: string, draft: Draft): Map<string, string> {
  const file = parseScript(path, draft.text(path))
  const written = new Map<string, string>()
  const edits: Edit[] = []
  for (const statement of ts.isExternalModule(file) ? [] : file.statements) {
    const required = requireIn(statement)
    const text = statement.getText()
    if (!required && !/^["']|^(?:(?:const|let|var)\b[^=]+=\s*)?require\(/.test(text)) break
    if (!required || !isKnownModule(required.module.text)) continue
    const code = `import ${required.names} from ${required.module.getText()}${text.endsWith(';') ? ';' : ''}`
    written.set(code, text)
    edits.push(replace(statement, code))
  }
  draft.edit(path, REASON, edits)
  return written
}

const asRequire = (code: string): string =>
  code
    .replace(/^import\b/, 'const')
    .replaceAll(' as ', ': ')
    .replace(/from\s*(["'][^"']+["'])/, '= require($1)')

/** Gives a script named imports where it safely can. Returns the step that makes a CommonJS file one again. */
export function useNamedImports(path: string, draft: Draft): () => void {
  const written = replaceRequires(path, draft)
  draft.edit(path, REASON, importsIn(path, draft).flatMap(namedImportsFor))
  return () => {
    const imports = written.size > 0 ? importsIn(path, draft) : []
    const edits = imports.map((one) => replace(one, written.get(one.getText()) ?? asRequire(one.getText())))
    draft.edit(path, REASON, edits)
  }
}
