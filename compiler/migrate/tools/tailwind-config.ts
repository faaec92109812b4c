import { basename, join } from 'node:path'
import { Project, ts } from 'ts-morph'
import { packageRoot } from '../../io/package-root.js'
import type { Draft } from '../draft.js'
import { applyEdits, type Edit } from '../edits.js'
import { installedManifest, type Package } from '../project.js'

const CONFIG_FILE = /^tailwind\.(?:[\w-]+\.)*(?:config|preset)\.(?:[\w-]+\.)?[cm]?[jt]s$/
const ENTRIES = { plugin: 'plugin', colors: 'colors', defaultTheme: 'default-theme' }
/** The package itself only where `Config` is all that is taken from it, in an import or a JSDoc type. */
const TYPE_IMPORT =
  /(?<=\bimport\s+(?:type\s+)?\{\s*(?:type\s+)?Config(?:\s+as\s+\w+)?,?\s*\}\s*from\s*["'])tailwindcss(?:\/types\/config)?(?=["'])|(?<=import\(["'])tailwindcss(?=["']\)\.Config\b)/g
const MODULE_IMPORT =
  /(?<=(?:\bfrom\s*|\brequire\()["'])tailwindcss\/(plugin|colors|defaultTheme)(?:\.js)?(?=["'])/g

function mendsIn(text: string, isTailwind3: boolean): Edit[] {
  // Outside a build, `windlass/colors` is the palette of Tailwind 4, and editor tools would show that.
  const modules = [...text.matchAll(MODULE_IMPORT)].filter(([, name]) => !isTailwind3 || name === 'plugin')
  return [...text.matchAll(TYPE_IMPORT), ...modules].map(({ 0: specifier, 1: name = 'plugin', index }) => ({
    at: index,
    end: index + specifier.length,
    text: `windlass/${name}`,
  }))
}

/** Windlass need not be installed yet, so its types come from the copy that is running. */
function countTypeErrors(path: string, text: string): number {
  const paths = Object.entries(ENTRIES).map(([name, file]): [string, string[]] => [
    `windlass/${name}`,
    [join(packageRoot(), `dist/compiler/compat/entries/${file}.d.ts`)],
  ])
  const project = new Project({
    compilerOptions: {
      strict: true,
      skipLibCheck: true,
      types: [],
      lib: ['lib.es2022.d.ts'],
      module: ts.ModuleKind.Preserve,
      moduleResolution: ts.ModuleResolutionKind.Bundler,
      paths: Object.fromEntries(paths),
    },
  })
  const file = project.createSourceFile(path, text, { overwrite: true })
  return project.getProgram().getSemanticDiagnostics(file).length
}

/** Points a config's imports of `tailwindcss` at Windlass, unless that would fail the project's type check. */
export function mendTailwindConfigs(pack: Package, draft: Draft): void {
  const installed = installedManifest('tailwindcss', pack.root)
  const isTailwind3 =
    /^[23]\./.test(String(installed?.version)) ||
    pack.stylesheets.some((path) => /@tailwind\s/.test(draft.text(path)))
  for (const path of pack.files.filter((file) => CONFIG_FILE.test(basename(file)))) {
    const text = draft.text(path)
    const edits = mendsIn(text, isTailwind3)
    const isTyped = edits.length > 0 && path.endsWith('ts')
    const errors = isTyped ? countTypeErrors(path, applyEdits(text, edits)) : 0
    if (errors === 0 || errors <= countTypeErrors(path, text)) draft.edit(path, 'import from Windlass', edits)
    else
      draft.note('kept', "This config relies on Tailwind's types, so its imports stay.", path, edits[0]?.at)
  }
}
