// Prettier's plugin, IntelliSense and the linters find classes by the name of the function around them.

import { appendItems, parseJsonObject, propertyOf } from '../../init/syntax.js'
import type { Draft } from '../draft.js'
import type { Edit } from '../edits.js'
import type { Package } from '../project.js'

const TOOL_CONFIG =
  /^(?:package\.json|\.vscode\/settings\.json|biome\.jsonc?|\.ox(?:fmt|lint)rc\.jsonc?|\.(?:prettier|eslint)rc(?:\.\w+)?|(?:prettier|eslint)\.config\.\w+)$/
const KEY = String.raw`\b(?:tailwindFunctions|classFunctions|callees|functions)["']?\s*[:=]\s*`
/** In brackets, or as a YAML block. */
const LIST = new RegExp(String.raw`(?<=${KEY})(?:\[[^\][]*\]|-.*(?:\r?\n[ \t]*-.*)*)`, 'g')
const SUCCESSORS = { recipe: /\b(?:cva|tv)\b/, cn: /\b(?:twMerge|cnMerge)\b/, cx: /\btwJoin\b/ }

export const isToolConfig = (pack: Package, path: string): boolean => TOOL_CONFIG.test(pack.nameOf(path))

/** Each new name goes before the one that it succeeds, spelled in the same way. */
function extendList({ 0: list, index }: RegExpExecArray, text: string): Edit[] {
  return Object.entries(SUCCESSORS).flatMap(([name, old]) => {
    const item = new RegExp(`(["']?)${old.source}`).exec(list)
    if (!item || new RegExp(`\\b${name}\\b`).test(list)) return []
    const at = index + item.index
    const lead = text.slice(text.lastIndexOf('\n', at) + 1, at)
    const separator = list.startsWith('-') ? `\n${lead}` : lead.trim() === '' ? `,\n${lead}` : ', '
    return { at, text: `${item[1]}${name}${item[1]}${separator}` }
  })
}

/** A pattern that looks for `cva(` is left as it is, and the simpler setting is added beside it. */
function addBesidePatterns(text: string): Edit[] {
  const settings = parseJsonObject(text)
  const patterns = settings && propertyOf(settings, 'tailwindCSS.experimental.classRegex')
  if (!patterns || propertyOf(settings, 'tailwindCSS.classFunctions')) return []
  return [appendItems(settings, ['"tailwindCSS.classFunctions": ["cn", "cx", "recipe"]'])]
}

export function addClassFunctions(pack: Package, draft: Draft): void {
  const paths = new Set([...pack.files, pack.path('.vscode/settings.json')])
  for (const path of [...paths].filter((one) => isToolConfig(pack, one))) {
    const text = draft.text(path)
    const edits = [...text.matchAll(LIST)].flatMap((list) => extendList(list, text))
    draft.edit(path, 'look for classes in the renamed functions', [...edits, ...addBesidePatterns(text)])
  }
}
