import { ts } from 'ts-morph'
import { type ProjectFolder, SCRIPT_EXTENSIONS } from './folder.js'
import { advice, create, type Insertion, type Step } from './steps.js'
import { appendItems, parseJsonObject, propertyOf } from './syntax.js'

type Settings = Readonly<Record<string, unknown>>

const CLASS_FUNCTIONS = ['cn', 'recipe']
const PRETTIER_PLUGIN = 'prettier-plugin-tailwindcss'

const spell = ([key, value]: [string, unknown]): string =>
  `"${key}": ${JSON.stringify(value, null, 1)
    .replace(/(?<=\[)\s+|\s+(?=\])/g, '')
    .replace(/\s+/g, ' ')}`

/** Adds missing keys, and missing items to lists. Any other value that the user has set stays. */
function addSettings(text: string, settings: Settings): Insertion[] | undefined {
  const object = parseJsonObject(text)
  if (!object) return undefined
  const missing = Object.entries(settings).filter(([key]) => !propertyOf(object, key))
  const forLists = Object.entries(settings).flatMap(([key, value]) => {
    const list = propertyOf(object, key)
    if (!list || !ts.isArrayLiteralExpression(list) || !Array.isArray(value)) return []
    const items = value.map((item) => JSON.stringify(item))
    return appendItems(
      list,
      items.filter((item) => !list.getText().includes(item)),
    )
  })
  return [...forLists, appendItems(object, missing.map(spell))]
}

function planSettings(folder: ProjectFolder, path: string, settings: Settings): Step[] {
  const lines = Object.entries(settings).map(spell)
  if (!folder.has(path)) return [create(path, `{\n  ${lines.join(',\n  ')}\n}\n`)]
  const step = folder.insert(path, `set ${lines.join(', ')}.`, (text) =>
    path === 'package.json' ? undefined : addSettings(text, settings),
  )
  const isDone =
    step.kind === 'insert' ? step.after === step.before : /["']recipe["']/.test(folder.read(path))
  return isDone ? [] : [step]
}

function findPrettierConfig(folder: ProjectFolder): string | undefined {
  if (folder.manifest.prettier) return 'package.json'
  if (folder.has('.prettierrc')) return '.prettierrc'
  return folder.find(
    ['.prettierrc', 'prettier.config'],
    ['json', 'json5', 'yaml', 'yml', 'toml', ...SCRIPT_EXTENSIONS],
  )
}

function planPrettier(folder: ProjectFolder, stylesheet: string): Step[] {
  // A config that names a missing plugin stops Prettier altogether.
  if (!folder.dependsOn(PRETTIER_PLUGIN)) {
    const install = folder.installCommand(`-D prettier ${PRETTIER_PLUGIN} tailwindcss`)
    return [advice(`To sort classes, run \`${install}\`, then \`windlass init --editor\` again.`)]
  }
  const settings = planSettings(folder, findPrettierConfig(folder) ?? '.prettierrc.json', {
    plugins: [PRETTIER_PLUGIN],
    tailwindStylesheet: `./${stylesheet}`,
    tailwindFunctions: CLASS_FUNCTIONS,
  })
  if (settings.length === 0 || folder.dependsOn('tailwindcss')) return settings
  const install = folder.installCommand('-D tailwindcss')
  return [advice(`Prettier's plugin reads the stylesheet with Tailwind: run \`${install}\`.`), ...settings]
}

/** Class completion in VS Code, and sorting by Prettier, inside `cn` and `recipe`. */
export function planEditors(folder: ProjectFolder, stylesheet: string): Step[] {
  return [
    ...planSettings(folder, '.vscode/settings.json', {
      'tailwindCSS.classFunctions': CLASS_FUNCTIONS,
      'files.associations': { '*.css': 'tailwindcss' },
      'editor.quickSuggestions': { strings: 'on' },
    }),
    ...planPrettier(folder, stylesheet),
  ]
}
