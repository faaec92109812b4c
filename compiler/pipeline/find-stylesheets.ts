import { basename, dirname, relative, sep } from 'node:path'
import { isWithin, readIfPresent, realPath } from '../io/files.js'
import { discoverSources } from '../extract/discovery/index.js'
import { excludedSources, type ProjectOptions } from './project.js'
import { surveyStylesheet } from './survey.js'

export interface FoundStylesheets {
  /** The stylesheets that emit utilities and that no other such stylesheet imports, nearest to the root first. */
  readonly main: string[]
  /** The stylesheets that were looked at. */
  readonly examined: string[]
  /** The project's files of every kind. */
  readonly files: string[]
  /** The folders to watch for a new stylesheet. */
  readonly directories: string[]
}

const isGlobalStylesheet = (path: string): boolean => /(?<!\.module)\.(?:css|pcss|postcss)$/.test(path)

/** `.storybook`, nested packages and workspace packages have stylesheets for purposes of their own. */
function ownFileTest(root: string, files: readonly string[]): (path: string) => boolean {
  const packages = files
    .filter((path) => basename(path) === 'package.json')
    .map((path) => dirname(path))
    .filter((folder) => !isWithin(folder, root))
  return (path) =>
    !relative(root, path)
      .split(sep)
      .some((name) => name.startsWith('.')) && !packages.some((folder) => isWithin(folder, path))
}

async function mainAmong(
  paths: readonly string[],
  resolveImport: ProjectOptions['resolveImport'],
): Promise<string[]> {
  const withUtilities: string[] = []
  const imported = new Set<string>()
  for (const path of paths) {
    const survey = await surveyStylesheet(readIfPresent(path) ?? '', dirname(path), resolveImport)
    if (!survey.hasUtilities) continue
    withUtilities.push(path)
    for (const file of survey.imports) if (file !== realPath(path)) imported.add(file)
  }
  return withUtilities
    .filter((path) => !imported.has(realPath(path)))
    .sort((a, b) => a.split(sep).length - b.split(sep).length)
}

/** Finds a project's main stylesheet among the files that would be scanned for classes. */
export async function findStylesheets(
  root: string,
  { exclude, resolveImport }: Pick<ProjectOptions, 'exclude' | 'resolveImport'> = {},
): Promise<FoundStylesheets> {
  const sources = [{ base: root, pattern: '**/*', negated: false }, ...excludedSources(root, exclude)]
  const { files, directories } = discoverSources({ root, sources })
  const examined = files.filter(isGlobalStylesheet)
  const own = await mainAmong(examined.filter(ownFileTest(root, files)), resolveImport)
  return {
    main: own.length > 0 ? own : await mainAmong(examined, resolveImport),
    examined,
    files,
    directories,
  }
}
