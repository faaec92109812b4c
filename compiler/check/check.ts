import { relative, resolve } from 'node:path'
import type { Diagnostic } from '../core/diagnostics/diagnostic.js'
import { diagnose } from '../core/diagnostics/locate.js'
import type { ClassLiteral, Inspection, Mention } from '../extract/analysis.js'
import { compareDiagnostics } from '../extract/session.js'
import { isSilenced } from '../extract/silence.js'
import { isInPackage } from '../extract/store/files.js'
import type { Finding } from './finding.js'
import { distinctMentions, inspectProject, type InspectedProject, type InspectOptions } from './inspect.js'
import { classLiteralsInMarkup } from './markup-classes.js'
import { findConflicts } from './rules/conflicting-classes.js'
import { findClientRecipes, findUnresponsiveClasses } from './rules/recipes.js'
import { findRepeatedValues } from './rules/repeated-arbitrary-value.js'
import { findUnknownClasses } from './rules/unknown-class.js'
import { resolveSettings, type CheckCode, type CheckSettings } from './settings.js'
import { StyledClasses } from './styled-classes.js'

export interface CheckOptions extends InspectOptions, CheckSettings {}

export interface CheckResult {
  /** In order of place. The check has failed if any is an error. */
  readonly diagnostics: Diagnostic[]
  /** The files that were checked. */
  readonly files: string[]
}

/** Each literal once, though several scripts may lead to it. */
function classLiteralsOf(inspected: InspectedProject): ClassLiteral[] {
  const inScripts = inspected.inspections.flatMap(({ classLiterals }) => classLiterals)
  const inMarkup = inspected.extraction.files.flatMap((file) =>
    classLiteralsInMarkup(file, (path) => inspected.read(path)).map((words) => ({ words, isUnmerged: true })),
  )
  const placeOf = ({ words: [first] }: ClassLiteral): string => `${first?.offset} ${first?.file}`
  return [...new Map([...inScripts, ...inMarkup].map((literal) => [placeOf(literal), literal])).values()]
}

function runRules(inspected: InspectedProject, ignore: readonly string[]): Finding[] {
  const { compiler, extractorOptions } = inspected.project
  const system = compiler.designSystem
  const imported = new Set(inspected.extraction.imported)
  // A file that is read only because a source imports it is held to no more than a package is.
  const isOwn = ({ file }: Mention): boolean =>
    !isInPackage(`/${relative(extractorOptions.root, file)}`) && !imported.has(file)
  const all = <Item extends Mention>(pick: (inspection: Inspection) => Item[]): Item[] =>
    distinctMentions(inspected.inspections.flatMap(pick)).filter(isOwn)
  const literals = classLiteralsOf(inspected)
  const styled = new StyledClasses(inspected, ignore)
  const words = {
    written: literals.flatMap((literal) => literal.words),
    computed: all(({ computedClasses }) => computedClasses),
  }
  const unknown = findUnknownClasses(words, system, styled)
  const varying = all(({ varyingClasses }) => varyingClasses).filter(({ text }) => styled.has(text))
  return [
    ...unknown.filter(({ at }) => isOwn(at)),
    // Of an installed package's faults, the project can mend only a token that its theme lacks.
    ...unknown
      .filter(({ at, severity }) => !isOwn(at) && severity === 'error')
      .map((finding): Finding => ({ ...finding, severity: 'warning' })),
    ...findConflicts(
      literals.filter((literal) => literal.words.every(isOwn)),
      system,
    ),
    ...findRepeatedValues(inspected.classMentions().filter(isOwn), system),
    ...findClientRecipes(
      all(({ clientRecipes }) => clientRecipes),
      extractorOptions.root,
    ),
    ...findUnresponsiveClasses(varying, system),
  ]
}

/** Looks for classes that will not do what they seem to. docs/check.md lists the rules. */
export async function check(options: CheckOptions = {}): Promise<CheckResult> {
  const { severity: levels, ignore } = resolveSettings(resolve(options.cwd ?? '.'), options)
  const inspected = await inspectProject(options)
  const found = runRules(inspected, ignore).flatMap(({ at, severity, ...problem }) => {
    const file = inspected.file(at.file)
    if (isSilenced(file, at.offset, problem.code)) return []
    const width = file.text.startsWith(at.text, at.offset) ? at.text.length : 1
    return diagnose(severity, problem, { file, start: at.offset, end: at.offset + width })
  })
  const diagnostics = [...inspected.diagnostics, ...found].flatMap((diagnostic) => {
    const severity = levels?.[diagnostic.code as CheckCode] ?? diagnostic.severity
    return severity === 'off' ? [] : { ...diagnostic, severity }
  })
  return { diagnostics: diagnostics.sort(compareDiagnostics), files: inspected.extraction.files }
}
