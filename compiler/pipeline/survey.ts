// A look at a stylesheet's text, far cheaper than compiling it, and of use even when it does not compile.

import { dirname } from 'node:path'
import { readIfPresent } from '../io/files.js'
import { type ImportResolver, resolveImported } from './resolve-stylesheet.js'

export interface Survey {
  /** Whether it, or a file that it imports, has a directive or a function of ours. */
  usesWindlass: boolean
  /** Whether it has a place for utilities, which makes it a project's main stylesheet. */
  hasUtilities: boolean
  hasMissingImport: boolean
  /** The files that it imports, directly or not. */
  readonly imports: Set<string>
}

const DIRECTIVE =
  /@(?:reference|theme|tailwind|apply|utility|variant|custom-variant|source|config|plugin|screen)(?![\w-])/
const FUNCTION = /(?<![\w-])(?:(?:--)?theme|--spacing|--alpha|screen)\(/
const IMPORT = /@import\s*(["'])(?!https?:|data:|\/\/)(.+?)\1([^;]*)/g
/** Strings are matched too, because `"src/*.html"` opens no comment. */
const STRING_OR_COMMENT = /("[^"\n]*"|'[^'\n]*')|\/\*[^]*?(?:\*\/|$)/g

const hasOurSyntax = (css: string): boolean => DIRECTIVE.test(css) || FUNCTION.test(css)

/** `directory` is the folder that the stylesheet's imports start from. */
export async function surveyStylesheet(
  css: string,
  directory: string,
  resolveImport?: ImportResolver,
): Promise<Survey> {
  const survey: Survey = {
    usesWindlass: false,
    hasUtilities: false,
    hasMissingImport: false,
    imports: new Set(),
  }
  const sheets = [{ css, directory }]
  for (const sheet of sheets) {
    if (!sheet.css.includes('@import') && !hasOurSyntax(sheet.css)) continue
    const text = sheet.css.replace(STRING_OR_COMMENT, '$1')
    survey.usesWindlass ||= hasOurSyntax(text)
    survey.hasUtilities ||= /@tailwind\s+utilities/.test(text)
    for (const [, , specifier = '', options = ''] of text.matchAll(IMPORT)) {
      if (/(?:^|\s)reference(?:\s|$)/.test(options)) {
        survey.usesWindlass = true
        continue
      }
      const path = await resolveImported(specifier, sheet.directory, resolveImport)
      if (path === undefined) survey.hasMissingImport = true
      else if (!survey.imports.has(path)) {
        survey.imports.add(path)
        const imported = readIfPresent(path)
        // An unreadable file may hold anything. Compiling it gives the user the error.
        if (imported === undefined) survey.usesWindlass = true
        else sheets.push({ css: imported, directory: dirname(path) })
      }
    }
  }
  return survey
}
