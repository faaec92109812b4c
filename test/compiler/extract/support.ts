import { relative } from 'node:path'
import { createExtractor, type Extraction, type ExtractorOptions } from '../../../compiler/extract/index.js'
import { createCompiler } from '../../../compiler/index.js'
import { toSlashes } from '../../../compiler/io/files.js'
import { createProject, type Files } from '../../support/project.js'

export const { designSystem } = await createCompiler('@import "windlass";')

export const isValid = (className: string) => designSystem.rulesFor(className).length > 0

export function extractorFor(root: string, options: Partial<ExtractorOptions> = {}) {
  const sources = [{ base: root, pattern: '**/*', negated: false }, ...(options.sources ?? [])]
  const extractor = createExtractor({ root, ...options, sources })
  return async (changedPaths?: string[]) =>
    summarize(root, await extractor.extract(changedPaths, designSystem))
}

function summarize(root: string, extraction: Extraction) {
  return {
    ...extraction,
    classes: extraction.classes.filter(isValid).sort(),
    candidates: extraction.classes,
    /** Such as `a.tsx:2`. */
    warnings: extraction.diagnostics.map(
      ({ file = '', line }) => `${toSlashes(relative(root, file))}:${line}`,
    ),
  }
}

/** A string is the text of `a.tsx`. */
export function extractFrom(files: Files | string, options: Partial<ExtractorOptions> = {}) {
  return extractorFor(createProject(typeof files === 'string' ? { 'a.tsx': files } : files), options)()
}

/** Only the classes that are not written out in the files, so the evaluator must have built them. */
export async function computedIn(
  files: Record<string, string> | string,
  options: Partial<ExtractorOptions> = {},
) {
  const written = new Set(
    (typeof files === 'string' ? files : Object.values(files).join(' ')).split(/[\s'"`]/),
  )
  const { classes, warnings } = await extractFrom(files, options)
  return { classes: classes.filter((name) => /[-:]/.test(name) && !written.has(name)).join(' '), warnings }
}
