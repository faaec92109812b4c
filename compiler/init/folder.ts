import { isUtf8 } from 'node:buffer'
import { existsSync } from 'node:fs'
import { join } from 'node:path'
import { readIfPresent } from '../io/files.js'
import { isRecord, readJsonObject } from '../io/json.js'
import { contentOf } from '../pipeline/snapshot.js'
import { advice, type Insertion, type Step, withInsertions } from './steps.js'
import { findWorkspace, packageManagerAt } from './workspace.js'

export const SCRIPT_EXTENSIONS = ['ts', 'tsx', 'mts', 'js', 'jsx', 'mjs', 'cts', 'cjs']

/** What `init` reads of a project. Paths start from its root. */
export class ProjectFolder {
  readonly manifest: Record<string, unknown>

  constructor(readonly root: string) {
    this.manifest = readJsonObject(join(root, 'package.json')) ?? {}
  }

  has(path: string): boolean {
    return existsSync(join(this.root, path))
  }

  /** The first that exists of every name with every extension. */
  find(names: readonly string[], extensions = SCRIPT_EXTENSIONS): string | undefined {
    const paths = names.flatMap((name) => extensions.map((extension) => `${name}.${extension}`))
    return paths.find((path) => this.has(path))
  }

  /** Empty for a missing file. */
  read(path: string): string {
    return readIfPresent(join(this.root, path)) ?? ''
  }

  dependsOn(name: string): boolean {
    const { dependencies, devDependencies } = this.manifest
    return [dependencies, devDependencies].some((group) => isRecord(group) && name in group)
  }

  /** Without `packages`, the command installs what package.json lists. */
  installCommand(packages?: string): string {
    const manager = packageManagerAt(findWorkspace(this.root)?.root ?? this.root)
    if (packages === undefined) return `${manager} install`
    return `${manager} ${manager === 'npm' ? 'install' : 'add'} ${packages}`
  }

  /** Adds to a file. Where `place` finds no safe place, or the file is not UTF-8, the user gets `byHand` instead. */
  insert(path: string, byHand: string, place: (text: string) => readonly Insertion[] | undefined): Step {
    const bytes = contentOf(join(this.root, path))
    // Unlike `read`, this keeps a byte-order mark, so the file keeps it too.
    const before = bytes?.toString() ?? ''
    const insertions = bytes && isUtf8(bytes) && !bytes.includes(0) ? place(before) : undefined
    if (!insertions) return advice(`In ${path}, ${byHand}`)
    return { kind: 'insert', path, before, after: withInsertions(before, insertions) }
  }
}
