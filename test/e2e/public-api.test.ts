import { join } from 'node:path'
import { type ExportedDeclarations, Node, Project, ts, type Type } from 'ts-morph'
import { expect, it } from 'vitest'
import { COMMANDS } from '../../compiler/cli/commands.js'
import { runCli } from '../support/cli.js'
import { manifest, repositoryRoot } from '../support/project.js'

const FORMAT = ts.TypeFormatFlags.NoTruncation | ts.TypeFormatFlags.UseAliasDefinedOutsideCurrentScope
const print = (type: Type) => type.getText(undefined, FORMAT).replace(/import\(".*?"(, \{.*?\} \})?\)\./g, '')
const asWritten = (node: Node) =>
  node
    .print({ removeComments: true })
    .replace(/^(export |declare |default )+|;$/g, '')
    .replace(/\s+/g, ' ')

/** Inherited members too, since an options type is often made of private ones. */
function membersOf(declaration: Node) {
  const isOurs = (node: Node) => !node.getSourceFile().isInNodeModules()
  return declaration
    .getType()
    .getProperties()
    .filter((member) => member.getDeclarations().some(isOurs))
    .map(
      (member) =>
        `  ${member.getName()}${member.isOptional() ? '?' : ''}: ${print(member.getTypeAtLocation(declaration))}`,
    )
    .sort()
}

function describeExport(name: string, declaration: ExportedDeclarations) {
  if (Node.isInterfaceDeclaration(declaration) || Node.isClassDeclaration(declaration)) {
    const calls = Node.isInterfaceDeclaration(declaration) ? declaration.getCallSignatures() : []
    return [name, ...calls.map((call) => `  ${asWritten(call)}`), ...membersOf(declaration)]
  }
  const text = asWritten(declaration)
  return [text.includes(name) ? text : `${name}: ${text}`]
}

function describeEntries() {
  const project = new Project({
    compilerOptions: { strict: true, module: ts.ModuleKind.NodeNext, skipLibCheck: true },
  })
  const entries = Object.entries<{ types?: string }>(manifest.exports).map(([entry, { types }]) => ({
    title: `## windlass${entry.slice(1)}`,
    file: types && project.addSourceFileAtPath(join(repositoryRoot, types)),
  }))
  return entries.flatMap(({ title, file }) => {
    const exported = file ? [...file.getExportedDeclarations()].sort(([a], [b]) => (a < b ? -1 : 1)) : []
    return [title, ...exported.flatMap(([name, all]) => all.flatMap((one) => describeExport(name, one))), '']
  })
}

function describeCommands() {
  return Object.keys(COMMANDS).flatMap((command) => {
    const flags = runCli(repositoryRoot, [command, '--help']).stdout.match(/(?<=^ +)(-\w, )?--[\w-]+/gm)!
    return [`## $ windlass ${command}`, ...flags.sort(), '']
  })
}

// A changed or removed line is a break. After adding to the API, record it with `vitest run public-api -u`.
it('offers the recorded exports, types, options and flags', async () => {
  await expect([...describeEntries(), ...describeCommands()].join('\n')).toMatchFileSnapshot('public-api.txt')
})
