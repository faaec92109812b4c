import { join, relative } from 'node:path'
import { positionAt, spanOfWord } from '../core/diagnostics/locate.js'
import { once } from '../core/once.js'
import type { ClassLiteral, Inspection, Mention } from '../extract/analysis.js'
import { isInPackage } from '../extract/store/files.js'
import { ancestry, toSlashes } from '../io/files.js'
import { readJsonObject } from '../io/json.js'
import type { Finding } from './finding.js'
import { distinctMentions, type InspectedProject } from './inspect.js'
import { classLiteralsInMarkup } from './markup-classes.js'
import { findConflicts } from './rules/conflicting-classes.js'
import { findArbitraryValues, findRawColors, findRestyledComponents } from './rules/design-system.js'
import { findInvalidValues } from './rules/invalid-value.js'
import { findLosingOverrides, type Locate } from './rules/losing-override.js'
import { findNonCanonicalClasses } from './rules/non-canonical-class.js'
import { findClientRecipes, findUnresponsiveClasses } from './rules/recipes.js'
import { findRepeatedValues } from './rules/repeated-arbitrary-value.js'
import { findUnknownClasses } from './rules/unknown-class.js'
import { findUnusedTokens } from './rules/unused-token.js'
import type { CheckCode, ResolvedSettings } from './settings.js'
import { StyledClasses } from './styled-classes.js'

/** Narrows a check to one file. What is costly to work out for the whole project is then the caller's to keep. */
export interface Scope {
  readonly file: string
  readonly styled: () => StyledClasses
}

/** Each literal once, though several scripts may lead to it. */
function classLiteralsOf(inspected: InspectedProject, isInScope: (file?: string) => boolean): ClassLiteral[] {
  const inScripts = inspected.inspections.flatMap(({ classLiterals }) =>
    classLiterals.filter(({ words }) => isInScope(words[0]?.file)),
  )
  const inMarkup = inspected.extraction.files.filter(isInScope).flatMap((file) =>
    classLiteralsInMarkup(file, (path) => inspected.read(path)).map((words) => ({
      words,
      isUnmerged: true,
    })),
  )
  const placeOf = ({ words: [first] }: ClassLiteral): string => `${first?.offset} ${first?.file}`
  return [...new Map([...inScripts, ...inMarkup].map((literal) => [placeOf(literal), literal])).values()]
}

/** Windlass's names are those of Tailwind 4.3. */
function hasOlderTailwind(root: string): boolean {
  const manifests = ancestry(root).map((folder) =>
    readJsonObject(join(folder, 'node_modules/tailwindcss/package.json')),
  )
  return /^4\.[0-2]\./.test(String(manifests.find(Boolean)?.version))
}

function locatorOf(inspected: InspectedProject): Locate {
  return (className, { literals }) => {
    for (const [path, start, end] of literals) {
      const file = inspected.file(path)
      const span =
        file.text
          .slice(start, end)
          .split(/[\s`'"]/)
          .includes(className) ||
        (/['"]/.test(className) && file.text.slice(start, end).includes(className))
          ? spanOfWord({ file, start, end }, className)
          : undefined
      if (span)
        return `${toSlashes(relative(inspected.project.extractorOptions.root, path))}:${positionAt(file, span.start).line}`
    }
    return undefined
  }
}

export function runRules(
  inspected: InspectedProject,
  settings: ResolvedSettings,
  isOn: (code: CheckCode) => boolean,
  scope?: Scope,
): Finding[] {
  const { compiler, extractorOptions } = inspected.project
  const { root } = extractorOptions
  const system = compiler.designSystem
  const imported = new Set(inspected.extraction.imported)
  const isInScope = (file?: string): boolean => !scope || file === scope.file
  // A file that is read only because a source imports it is held to no more than a package is.
  const isOwn = ({ file }: Mention): boolean =>
    isInScope(file) && !imported.has(file) && !(isInPackage(file) && isInPackage(`/${relative(root, file)}`))
  const all = <Item extends Mention>(pick: (inspection: Inspection) => Item[]): Item[] =>
    distinctMentions(inspected.inspections.flatMap(pick).filter(isOwn))
  const styled = scope?.styled ?? once(() => new StyledClasses(inspected, settings.ignore))
  const literals = classLiteralsOf(inspected, isInScope)
  const ownLiterals = literals.filter((literal) => literal.words.every(isOwn))
  const written = ownLiterals.flatMap((literal) => literal.words)
  const computed = all(({ computedClasses }) => computedClasses)
  const overrides = inspected.inspections.flatMap((inspection) =>
    inspection.overrides.filter(({ words }) => words.some(isOwn)),
  )

  const rules: Record<Exclude<CheckCode, 'unbounded-class'>, () => Finding[]> = {
    'unknown-class': () =>
      findUnknownClasses(
        { written: literals.flatMap(({ words }) => words), computed },
        system,
        styled,
      ).flatMap((finding) => {
        // Of an installed package's faults, the project can mend only a token that its theme lacks.
        if (isOwn(finding.at)) return finding
        return finding.severity === 'error'
          ? { ...finding, severity: 'warning' as const, fix: undefined }
          : []
      }),
    'invalid-value': () => findInvalidValues(written, system),
    'losing-override': () => findLosingOverrides(overrides, system, locatorOf(inspected)),
    'conflicting-classes': () => findConflicts(ownLiterals, system),
    'non-canonical-class': () =>
      findNonCanonicalClasses(ownLiterals, system, {
        isSelected: (before, after) => styled().tellsApart(before, after),
        hasOlderTailwind: once(() => hasOlderTailwind(root)),
        textOf: (file) => inspected.file(file).text,
      }),
    'client-recipe': () =>
      findClientRecipes(
        all(({ clientRecipes }) => clientRecipes),
        root,
      ),
    'unresponsive-class': () =>
      findUnresponsiveClasses(
        all(({ varyingClasses }) => varyingClasses),
        system,
      ).filter(({ at }) => styled().has(at.text)),
    'repeated-arbitrary-value': () =>
      findRepeatedValues(
        inspected.classMentions().filter(({ file }) => !isInPackage(`/${relative(root, file)}`)),
        system,
      ),
    'raw-color': () => findRawColors([...written, ...computed], system),
    'arbitrary-value': () => findArbitraryValues(written, system),
    'restyled-component': () => findRestyledComponents(overrides, system, settings.components),
    'unused-token': () => (scope && !scope.file.endsWith('.css') ? [] : findUnusedTokens(inspected)),
  }
  return Object.entries(rules)
    .flatMap(([code, run]) => (isOn(code as CheckCode) ? run() : []))
    .filter(({ code, at }) => (code === 'unknown-class' ? isInScope(at.file) : isOwn(at)))
}
