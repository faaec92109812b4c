import { isAbsolute, join, relative, resolve } from 'node:path'
import { isWithin, toSlashes } from '../io/files.js'
import { isRecord, readJsonObject } from '../io/json.js'
import { packageRoot } from '../io/package-root.js'
import type { Draft } from './draft.js'
import { type Group, ManifestEditor } from './manifest.js'
import {
  dependenciesIn,
  installedManifest,
  isComponentFile,
  isScript,
  type Package,
  type Project,
} from './project.js'
import type { App } from './tools/apps.js'
import { isToolConfig } from './tools/class-functions.js'
import { tailwindCommandsIn } from './tools/leftovers.js'

const GROUPS: readonly Group[] = ['dependencies', 'devDependencies']
const BUILD_PACKAGES = ['vite', 'postcss', 'cli', 'turbopack', 'webpack'].map(
  (name) => `@tailwindcss/${name}`,
)
/** Those with a peer come before it. */
const RUNTIME_PACKAGES = [
  'tailwind-variants',
  'class-variance-authority',
  'cva',
  'cn',
  'tailwind-merge',
  'clsx',
]
/** The components that `shadcn add` writes import these, and it installs them only in `shadcn init`. */
const SHADCN_IMPORTS = ['class-variance-authority', 'cn']

const quoted = (name: string): RegExp => new RegExp(`["'\`]${name}(?:/[^"'\`\\s]*)?["'\`]`)

/** The range that the project already has for Windlass, which may be a path from another folder. */
function windlassRange(project: Project, pack: Package): string {
  for (const other of [...project.packages, ...project.others]) {
    const range = dependenciesIn(other.manifest).windlass
    if (typeof range !== 'string') continue
    const [, protocol, path = ''] = /^(file:|link:|(?=\.\.?\/))(.*)$/.exec(range) ?? []
    if (protocol === undefined || isAbsolute(path)) return range
    return `${protocol || 'file:'}${toSlashes(relative(pack.root, resolve(other.root, path)))}`
  }
  return `^${String(readJsonObject(join(packageRoot(), 'package.json'))?.version)}`
}

/** Works out one package's dependencies from its files as the migration leaves them. */
class Dependencies {
  readonly #manifest: ManifestEditor

  constructor(
    private readonly pack: Package,
    private readonly project: Project,
    private readonly draft: Draft,
  ) {
    this.#manifest = new ManifestEditor(pack.path('package.json'), draft)
  }

  #lists(name: string): boolean {
    return GROUPS.some((group) => this.#manifest.rangeOf(name, group) !== undefined)
  }

  /** Where packages are hoisted, a file may import what only another package.json lists. */
  #filesRelyingOn(name: string): string[] {
    const borrowers = this.project.packages.filter((other) => other === this.pack || !other.declares(name))
    return borrowers.flatMap((other) =>
      other.files.filter(
        (path) =>
          (isScript(path) || isComponentFile(path) || /\.(?:css|html)$/.test(path)) &&
          !isToolConfig(other, path),
      ),
    )
  }

  #isPeer(name: string): boolean {
    return Object.keys(dependenciesIn(this.pack.manifest)).some((other) => {
      if (!this.#lists(other)) return false
      const peers = installedManifest(other, this.pack.root)?.peerDependencies
      return isRecord(peers) ? name in peers : other === 'tailwind-variants' && name === 'tailwind-merge'
    })
  }

  #removeIfUnused(name: string, isSwitched: boolean): void {
    if (!this.#lists(name)) return
    const { draft, pack } = this
    const files = this.#filesRelyingOn(name)
    const pattern = quoted(name)
    const wasUsed = files.some((path) => pattern.test(draft.original(path)))
    if (!wasUsed && !(isSwitched && name !== 'clsx')) return
    if (files.some((path) => pattern.test(draft.text(path))) || this.#isPeer(name)) return
    if (
      name === '@tailwindcss/cli' &&
      this.project.packages.some((other) => tailwindCommandsIn(other, draft).length > 0)
    )
      return
    if (SHADCN_IMPORTS.includes(name) && pack.has('components.json')) {
      const message = `\`${name}\` stays installed, for the components that \`shadcn add\` writes.`
      return draft.note('kept', message, pack.path('package.json'))
    }
    for (const group of GROUPS) this.#manifest.remove(name, group, `remove ${name}`)
  }

  #addWindlass(isBuilt: boolean): void {
    const { draft, pack } = this
    const changed = draft.changes.filter(
      ({ path }) =>
        pack.files.includes(path) || (isWithin(pack.root, path) && !pack.nameOf(path).includes('/')),
    )
    const isImported = changed.some(
      ({ path, after }) => (isScript(path) || isComponentFile(path)) && /["']windlass["']/.test(after),
    )
    if (!isImported && !isBuilt && !changed.some(({ after }) => /["']windlass\//.test(after))) return
    // A library that bundles what it uses lists all of it for development.
    const isForDevelopment =
      RUNTIME_PACKAGES.every((name) => this.#manifest.rangeOf(name, 'dependencies') === undefined) &&
      RUNTIME_PACKAGES.some((name) => this.#lists(name))
    const group = isImported && !isForDevelopment ? 'dependencies' : 'devDependencies'
    if (!this.#lists('windlass'))
      this.#manifest.add('windlass', windlassRange(this.project, pack), group, 'add windlass')
    else if (group === 'dependencies')
      this.#manifest.move('windlass', 'devDependencies', group, 'make windlass a dependency')
  }

  /** Prettier's plugin, IntelliSense, linters and shadcn read the stylesheet with it, and not all of them show in a project. */
  #keepTailwind(): void {
    const { draft, pack } = this
    const reason = 'keep tailwindcss as a dev dependency'
    const builder = BUILD_PACKAGES.map((name) => dependenciesIn(pack.manifest)[name]).find(Boolean)
    const version = installedManifest('tailwindcss', pack.root)?.version
    const range = typeof version === 'string' ? `^${version}` : builder
    const isRoot = (other: Package): boolean =>
      other.root === this.project.root && other.declares('tailwindcss')
    const isListed =
      pack.declares('tailwindcss') || [...this.project.packages, ...this.project.others].some(isRoot)
    if (!isListed && builder && typeof range === 'string')
      this.#manifest.add('tailwindcss', range, 'devDependencies', reason)
    const isImported = pack.files.some(
      (path) =>
        isScript(path) && !/config/.test(pack.nameOf(path)) && quoted('tailwindcss').test(draft.text(path)),
    )
    // A published package's stylesheet may be what imports it.
    const isPublished = pack.manifest.private !== true && pack.manifest.exports !== undefined
    if (!isImported && !isPublished)
      this.#manifest.move('tailwindcss', 'dependencies', 'devDependencies', reason)
    if (this.#lists('tailwindcss'))
      draft.note(
        'kept',
        "`tailwindcss` builds nothing now. It stays for Prettier's plugin, IntelliSense, linters and shadcn.",
      )
  }

  update(apps: readonly App[]): void {
    const switched = apps.filter(({ isSwitched }) => isSwitched)
    // The plugins look for a stylesheet in the workspace packages that depend on Windlass.
    const isBuilt = switched.some(
      ({ pack }) => pack === this.pack || pack.stylesheets.some((path) => this.pack.files.includes(path)),
    )
    this.#addWindlass(isBuilt)
    const isSwitched = isBuilt || (switched.length > 0 && this.pack.root === this.project.root)
    if (isSwitched) this.#keepTailwind()
    for (const name of [...BUILD_PACKAGES, ...RUNTIME_PACKAGES]) this.#removeIfUnused(name, isSwitched)
  }
}

export function updateDependencies(project: Project, apps: readonly App[], draft: Draft): void {
  for (const pack of project.packages) new Dependencies(pack, project, draft).update(apps)
}
