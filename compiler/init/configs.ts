import { basename } from 'node:path'
import { ts } from 'ts-morph'
import { type ProjectFolder, SCRIPT_EXTENSIONS } from './folder.js'
import { advice, create, type Insertion, type Step } from './steps.js'
import { addImport, appendItems, configOf, inStyleOf, literalsOf, parseScript, propertyOf } from './syntax.js'

const VITE_IMPORT = "import windlass from 'windlass/vite'"
const NEXT_IMPORT = "import { withWindlass } from 'windlass/next'"
const POSTCSS_ENTRY = "'windlass/postcss': {}"

/** `keys` lead from the value to the list of plugins. Those that are missing are added. */
function appendPlugin(
  value: ts.Node | undefined,
  [key, ...deeper]: readonly string[],
  plugin: string,
): Insertion[] | undefined {
  const branches = literalsOf(value).map((literal) => {
    if (ts.isArrayLiteralExpression(literal))
      return key === undefined ? [appendItems(literal, [plugin])] : undefined
    if (key === undefined) return undefined
    const present = propertyOf(literal, key)
    if (present) return appendPlugin(present, deeper, plugin)
    // A spread may bring plugins, which ours would replace.
    if (literal.properties.some(ts.isSpreadAssignment)) return undefined
    const added = deeper.reduceRight((inner, name) => `{ ${name}: ${inner} }`, `[${plugin}]`)
    return [appendItems(literal, [`${key}: ${added}`])]
  })
  if (branches.length === 0 || branches.includes(undefined)) return undefined
  // Two branches may share one list.
  return [...new Map(branches.flatMap((found) => found ?? []).map((one) => [one.at, one])).values()]
}

const pluginKeysOf = (path: string): string[] =>
  basename(path).startsWith('vite.') ? ['plugins'] : ['vite', 'plugins']

/** `options` is the source text of the plugin's argument. */
export function addVitePlugin(file: ts.SourceFile, options = ''): Insertion[] | undefined {
  // The config may have the PostCSS plugin under that name.
  const name = /\bimport\s+windlass\b/.test(file.text) ? 'windlassVite' : 'windlass'
  const call = inStyleOf(file, `${name}(${options})`)
  const plugin = ts.isExternalModule(file) && appendPlugin(configOf(file), pluginKeysOf(file.fileName), call)
  return plugin ? [addImport(file, VITE_IMPORT.replace('windlass', name)), ...plugin] : undefined
}

/** The argument for the Vite plugin or `withWindlass`, as source text. */
export function spellOptions(options: Readonly<Record<string, string | undefined>>): string {
  const given = Object.entries(options).flatMap(([name, value]) =>
    value === undefined ? [] : `${name}: '${value.replace(/['\\]/g, '\\$&')}'`,
  )
  return given.length === 0 ? '' : `{ ${given.join(', ')} }`
}

/** These frameworks run Vite with the key `vite` of their own config. */
const FRAMEWORK_CONFIGS = ['astro.config', 'nuxt.config']

export const findViteConfig = (folder: ProjectFolder): string | undefined =>
  folder.find([...FRAMEWORK_CONFIGS, 'vite.config'])

export function planViteConfig(folder: ProjectFolder, options: string): Step[] {
  const path = findViteConfig(folder)
  const call = `windlass(${options})`
  if (!path)
    return [create('vite.config.mjs', `${VITE_IMPORT}\n\nexport default {\n  plugins: [${call}],\n}\n`)]
  const text = folder.read(path)
  if (text.includes('windlass/vite')) return []
  if (text.includes('@tailwindcss/vite'))
    return [advice(`In ${path}, change \`@tailwindcss/vite\` to \`windlass/vite\`.`)]
  const byHand = `add \`${VITE_IMPORT}\`, and put \`${call}\` in \`${pluginKeysOf(path).join('.')}\`.`
  return [folder.insert(path, byHand, (source) => addVitePlugin(parseScript(path, source), options))]
}

export function wrapNextConfig(file: ts.SourceFile, options = ''): Insertion[] | undefined {
  const config = configOf(file)
  const statement = ts.isExternalModule(file)
    ? NEXT_IMPORT
    : "const { withWindlass } = require('windlass/next')"
  return (
    config && [
      addImport(file, statement),
      // A function declaration's `export default` is part of it.
      {
        at: config.getStart() + (/^export\s+default\s+/.exec(config.getText())?.[0].length ?? 0),
        text: 'withWindlass(',
      },
      { at: config.end, text: options ? `, ${inStyleOf(file, options)})` : ')' },
    ]
  )
}

export const newNextConfig = (options: string): string =>
  `${NEXT_IMPORT}\n\nexport default withWindlass({}${options && `, ${options}`})\n`

export const NEW_POSTCSS_CONFIG = `const config = {\n  plugins: { ${POSTCSS_ENTRY} },\n}\n\nexport default config\n`

export function planNextConfig(folder: ProjectFolder, options: string): Step[] {
  const path = folder.find(['next.config'])
  if (!path) return [create('next.config.mjs', newNextConfig(options))]
  const text = folder.read(path)
  const loader = /@tailwindcss\/(?:turbopack|webpack)/.exec(text)?.[0]
  const removal = loader ? [advice(`In ${path}, delete the rule that loads \`${loader}\`.`)] : []
  if (text.includes('windlass/next')) return removal
  const byHand = `add \`${NEXT_IMPORT}\`, and export \`withWindlass(config)\`.`
  return [
    folder.insert(path, byHand, (source) => wrapNextConfig(parseScript(path, source), options)),
    ...removal,
  ]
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

export function addPostcssPlugin(file: ts.SourceFile): Insertion[] | undefined {
  const lists = literalsOf(configOf(file)).flatMap((config) =>
    ts.isObjectLiteralExpression(config) ? literalsOf(propertyOf(config, 'plugins')) : [],
  )
  // An array holds names under Next.js, and plugin objects elsewhere.
  const places = lists.filter(
    (list) => !ts.isArrayLiteralExpression(list) || list.elements.some(ts.isStringLiteral),
  )
  const entryFor = (list: ts.Node): string =>
    ts.isArrayLiteralExpression(list) ? "'windlass/postcss'" : POSTCSS_ENTRY
  return places.length > 0 ? places.map((list) => appendItems(list, [entryFor(list)])) : undefined
}

export function planPostcssConfig(folder: ProjectFolder): Step[] {
  const path = findPostcssConfig(folder)
  if (!path) return [create('postcss.config.mjs', NEW_POSTCSS_CONFIG)]
  if (folder.read(path).includes('windlass/postcss')) return []
  const tailwind = tailwindPluginIn(folder, path)
  const nesting = folder.read(path).includes('tailwindcss/nesting') ? ', and drop `tailwindcss/nesting`' : ''
  if (tailwind)
    return [advice(`In ${path}, change the plugin \`${tailwind}\` to \`'windlass/postcss'\`${nesting}.`)]
  const byHand = 'add `windlass/postcss` to the PostCSS plugins.'
  return [folder.insert(path, byHand, (source) => addPostcssPlugin(parseScript(path, source)))]
}
