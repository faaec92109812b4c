import { existsSync } from 'node:fs'
import { dirname, relative, resolve } from 'node:path'
import { toSlashes } from '../../io/files.js'
import type { BuildResult } from '../../pipeline/session.js'
import { type Target, writeResults } from '../write.js'

/** Where a build goes. Paths are absolute. */
export interface Destination {
  readonly cwd: string
  /** Without one, the CSS goes to stdout. */
  readonly cssFile: string | undefined
  /** Without one, a source map goes inside the CSS. */
  readonly mapFile: string | undefined
}

export interface Output {
  readonly css: string
  /** The text of the map file, if there is to be one. */
  readonly map?: string
}

const pathFrom = (folder: string, path: string): string => toSlashes(relative(folder, path))

/** Encoded, so that no file name can close the comment. */
const asUrl = (path: string): string =>
  path.split('/').map(encodeURIComponent).join('/').replaceAll('*', '%2A')

/** A map names its sources from its own folder. */
export function moveMap(map: string, from: string, to: string): string {
  const parsed = JSON.parse(map) as { sources: string[] }
  return JSON.stringify({
    ...parsed,
    sources: parsed.sources.map((name) => pathFrom(to, resolve(from, name))),
  })
}

/** Links the CSS to its source map. */
export function outputOf({ css, map }: BuildResult, { cwd, cssFile, mapFile }: Destination): Output {
  if (map === undefined) return { css }
  const linkedTo = (url: string): string => `${css.trimEnd()}\n/*# sourceMappingURL=${url} */\n`
  if (mapFile === undefined) {
    return { css: linkedTo(`data:application/json;base64,${Buffer.from(map).toString('base64')}`) }
  }
  const cssFolder = cssFile === undefined ? cwd : dirname(cssFile)
  return {
    css: linkedTo(asUrl(pathFrom(cssFolder, mapFile))),
    map: moveMap(map, cssFolder, dirname(mapFile)),
  }
}

export function filesOf({ cssFile, mapFile }: Destination): string[] {
  return [cssFile, mapFile].filter((path) => path !== undefined)
}

export function isWritten(destination: Destination): boolean {
  return filesOf(destination).every((path) => existsSync(path))
}

export function writeOutput({ css, map }: Output, destination: Destination, inputs: readonly string[]): void {
  const results = new Map<Target, string>()
  // The map goes first, so that whoever reacts to the CSS finds the map that belongs to it.
  if (map !== undefined) results.set(destination.mapFile, map)
  writeResults(results.set(destination.cssFile, css), inputs)
}
