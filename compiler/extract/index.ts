import { readText } from '../io/read-text.js'
import { discoverSources } from './discovery/index.js'
import type { Extractor, ExtractorOptions } from './extraction.js'
import { scanText } from './scan/index.js'

export type * from './extraction.js'

export function createExtractor(options: ExtractorOptions): Extractor {
  return {
    async extract() {
      const discovery = discoverSources(options)
      const classes = new Set(discovery.files.flatMap((path) => scanText(readText(path), path)))
      return { ...discovery, classes: [...classes], responsive: [], dependencies: [] }
    },
  }
}
