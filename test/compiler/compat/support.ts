import { cpSync, existsSync, mkdirSync, symlinkSync } from 'node:fs'
import { createRequire } from 'node:module'
import { dirname, join } from 'node:path'
import postcss, { type Container } from 'postcss'
import { expect } from 'vitest'
import { createCompiler, WindlassError } from '../../../compiler/index.js'
import { diffRules } from '../../support/differential.js'
import { createProject, type Files, repositoryRoot } from '../../support/project.js'

export const require = createRequire(import.meta.url)
export const THREE_LINES = '@tailwind base;\n@tailwind components;\n@tailwind utilities;\n'
export const WITHOUT_BASE = '@tailwind components; @tailwind utilities;'

function link(root: string, name: string, as = name) {
  const path = join(root, 'node_modules', as)
  mkdirSync(dirname(path), { recursive: true })
  if (!existsSync(path)) symlinkSync(join(repositoryRoot, 'node_modules', name), path, 'junction')
}

/**
 * A project with these packages of the repository, and no others. Plugins are copied, since through a link
 * they would find the repository's Tailwind 4. `tailwindcss3` is installed as `tailwindcss`.
 */
export function projectWith(packages: readonly string[], files: Files) {
  const root = createProject({ 'package.json': '{}', ...files })
  for (const name of packages) {
    if (/^tailwindcss3?$/.test(name)) {
      link(root, name, 'tailwindcss')
      continue
    }
    const folder = join(repositoryRoot, 'node_modules', name)
    cpSync(folder, join(root, 'node_modules', name), { recursive: true })
    for (const dependency of Object.keys(require(join(folder, 'package.json')).dependencies ?? {}))
      link(root, dependency)
  }
  return root
}

/** Tailwind 3.4 as a black box. `config` is an object or a path. */
export async function buildWithTailwind3(css: string, config: object | string, from?: string) {
  return (await postcss([require('tailwindcss3')(config)]).process(css, { from })).css
}

/** Every class that Tailwind 3.4 offers an editor for the default theme. */
export function tailwind3Classes(): string[] {
  const config = require('tailwindcss3/resolveConfig')({ content: [] })
  return require('tailwindcss3/lib/lib/setupContextUtils').createContext(config).getClassList().map(String)
}

const compact = (text: string) =>
  text
    .replaceAll('\\2c ', '\\,')
    .replace('\\32 ', '\\32')
    .replace(/\s+/g, ' ')
    .replace(/ ?([,>~/]) ?/g, '$1')
    .replace(/,? ?\)/g, ')')
    .replace(/^(@\w+) ?/, '$1 ')
    .trim()

/** A line for each rule. The order of conditions and of declarations, prefixes and the place of keyframes do not count. */
function listRules(css: string) {
  const rules: { head: string; declarations: Map<string, string> }[] = []
  const visit = (container: Container, conditions: string[], selector: string) =>
    container.each((node) => {
      if (node.type === 'atrule' && node.nodes)
        visit(node, [...conditions, compact(`@${node.name} ${node.params}`)], selector)
      if (node.type === 'rule') visit(node, conditions, `${selector}${compact(node.selector)}`)
      if (node.type !== 'decl' || /^-webkit-(user-select|box-decoration|hyphens)/.test(node.prop)) return
      const head = [...conditions.toSorted(), selector].join(' » ')
      if (rules.at(-1)?.head !== head) rules.push({ head, declarations: new Map() })
      rules.at(-1)!.declarations.set(node.prop, compact(node.value) + (node.important ? '!' : ''))
    })
  visit(postcss.parse(css), [], '')
  const lines = rules.map(
    ({ head, declarations }) =>
      `${head} { ${[...declarations]
        .map((pair) => pair.join(': '))
        .sort()
        .join('; ')} }`,
  )
  const keyframes = new Set(lines.filter((line) => line.startsWith('@keyframes')))
  return [...lines.filter((line) => !keyframes.has(line)), ...[...keyframes].sort()]
}

export interface Version3Case {
  /** The source of the config object. */
  config?: string
  css?: string
  classes?: string
  packages?: readonly string[]
}

export async function compileAsVersion3({ config = '{}', css = WITHOUT_BASE, packages = [] }: Version3Case) {
  const root = projectWith(packages, { 'tailwind.config.js': `module.exports = ${config}` })
  return { root, compiler: await createCompiler(css, { base: root, from: join(root, 'app.css') }) }
}

export async function expectSameAsTailwind3(comparison: Version3Case) {
  const { css = WITHOUT_BASE, classes = '', packages = [] } = comparison
  const { root, compiler } = await compileAsVersion3({
    ...comparison,
    packages: ['tailwindcss3', ...packages],
  })
  const names = classes.split(/\s+/).filter(Boolean)
  const config = require(join(root, 'tailwind.config.js'))
  const content = { files: [{ raw: names.join(' ') }], extract: (text: string) => text.split(' ') }
  const theirs = listRules(await buildWithTailwind3(css, { ...config, content }))
  expect(theirs).not.toEqual([])
  const diff = diffRules(listRules(compiler.build(names)), theirs)
  if (diff) expect.fail(`Windlass and Tailwind 3 differ.\n${diff}`)
}

/** The diagnostic of work that must fail. */
export async function refusalOf(work: Promise<unknown>) {
  const error = await work.then(
    () => expect.fail('It was accepted.'),
    (thrown: unknown) => thrown,
  )
  if (error instanceof WindlassError) return error.diagnostic
  throw error
}
