import { ts } from 'ts-morph'
import { type ProjectFolder, SCRIPT_EXTENSIONS } from './folder.js'
import { advice, create, type Insertion, type Step } from './steps.js'
import { addImport, appendItems, configObject, exportedValue, parseScript, propertyOf } from './syntax.js'

const VITE_IMPORT = "import windlass from 'windlass/vite'"
const NEXT_IMPORT = "import { withWindlass } from 'windlass/next'"
const POSTCSS_ENTRY = "'windlass/postcss': {}"

/** `keys` lead from the object to the list of plugins. Those that are missing are added. */
function appendPlugin(
  value: ts.Node | undefined,
  [key, ...deeper]: readonly string[],
): Insertion | undefined {
  if (!value) return undefined
  if (key === undefined)
    return ts.isArrayLiteralExpression(value) ? appendItems(value, ['windlass()']) : undefined
  if (!ts.isObjectLiteralExpression(value)) return undefined
  const present = propertyOf(value, key)
  if (present) return appendPlugin(present, deeper)
  // A spread may bring plugins, which ours would replace.
  if (value.properties.some(ts.isSpreadAssignment)) return undefined
  const added = deeper.reduceRight((inner, name) => `{ ${name}: ${inner} }`, '[windlass()]')
  return appendItems(value, [`${key}: ${added}`])
}

function addVitePlugin(file: ts.SourceFile, keys: readonly string[]): Insertion[] | undefined {
  const plugin = ts.isExternalModule(file) ? appendPlugin(configObject(file), keys) : undefined
  return plugin && [addImport(file, VITE_IMPORT), plugin]
}

/** These frameworks run Vite with the key `vite` of their own config. */
const FRAMEWORK_CONFIGS = ['astro.config', 'nuxt.config']

export const findViteConfig = (folder: ProjectFolder): string | undefined =>
  folder.find([...FRAMEWORK_CONFIGS, 'vite.config'])

export function planViteConfig(folder: ProjectFolder): Step[] {
  const path = findViteConfig(folder)
  if (!path)
    return [create('vite.config.mjs', `${VITE_IMPORT}\n\nexport default {\n  plugins: [windlass()],\n}\n`)]
  const text = folder.read(path)
  if (text.includes('windlass/vite')) return []
  if (text.includes('@tailwindcss/vite'))
    return [advice(`In ${path}, change \`@tailwindcss/vite\` to \`windlass/vite\`.`)]
  const keys = path.startsWith('vite.') ? ['plugins'] : ['vite', 'plugins']
  const byHand = `add \`${VITE_IMPORT}\`, and put \`windlass()\` in \`${keys.join('.')}\`.`
  return [folder.insert(path, byHand, (source) => addVitePlugin(parseScript(path, source), keys))]
}

function wrapNextConfig(file: ts.SourceFile): Insertion[] | undefined {
  const config = exportedValue(file)
  const statement = ts.isExternalModule(file)
    ? NEXT_IMPORT
    : "const { withWindlass } = require('windlass/next')"
  return (
    config && [
      addImport(file, statement),
      { at: config.getStart(), text: 'withWindlass(' },
      { at: config.end, text: ')' },
    ]
  )
}

export function planNextConfig(folder: ProjectFolder): Step[] {
  const path = folder.find(['next.config'])
  if (!path) return [create('next.config.mjs', `${NEXT_IMPORT}\n\nexport default withWindlass({})\n`)]
  const text = folder.read(path)
  const loader = /@tailwindcss\/(?:turbopack|webpack)/.exec(text)?.[0]
  const removal = loader ? [advice(`In ${path}, delete the rule that loads \`${loader}\`.`)] : []
  if (text.includes('windlass/next')) return removal
  const byHand = `add \`${NEXT_IMPORT}\`, and export \`withWindlass(config)\`.`
  return [folder.insert(path, byHand, (source) => wrapNextConfig(parseScript(path, source))), ...removal]
}

export function findPostcssConfig(folder: ProjectFolder): string | undefined {
  if (folder.manifest.postcss) return 'package.json'
  if (folder.has('.postcssrc')) return '.postcssrc'
  return folder.find(['postcss.config', '.postcssrc'], [...SCRIPT_EXTENSIONS, 'json', 'yaml', 'yml'])
}

/** The name under which a PostCSS config loads Tailwind, if it does. */
export function tailwindPluginIn(folder: ProjectFolder, path: string): string | undefined {
  const text = path === 'package.json' ? JSON.stringify(folder.manifest.postcss) : folder.read(path)
  return /@tailwindcss\/postcss|\btailwindcss(?![\w/.-])/.exec(text)?.[0]
}

function addPostcssPlugin(file: ts.SourceFile): Insertion[] | undefined {
  const config = configObject(file)
  const plugins = config && propertyOf(config, 'plugins')
  return plugins && ts.isObjectLiteralExpression(plugins)
    ? [appendItems(plugins, [POSTCSS_ENTRY])]
    : undefined
}

export function planPostcssConfig(folder: ProjectFolder): Step[] {
  const path = findPostcssConfig(folder)
  if (!path) {
    return [
      create(
        'postcss.config.mjs',
        `const config = {\n  plugins: { ${POSTCSS_ENTRY} },\n}\n\nexport default config\n`,
      ),
    ]
  }
  if (folder.read(path).includes('windlass/postcss')) return []
  const tailwind = tailwindPluginIn(folder, path)
  const nesting = folder.read(path).includes('tailwindcss/nesting') ? ', and drop `tailwindcss/nesting`' : ''
  if (tailwind)
    return [advice(`In ${path}, change the plugin \`${tailwind}\` to \`'windlass/postcss'\`${nesting}.`)]
  const byHand = 'add `windlass/postcss` to the PostCSS plugins.'
  return [folder.insert(path, byHand, (source) => addPostcssPlugin(parseScript(path, source)))]
}
