// Keeps the runtime the same in every environment, whatever the app has installed or aliased.

import { join } from 'node:path'
import { fileURLToPath } from 'node:url'
import type { Plugin } from 'vite'
import { realPath, toSlashes } from '../../io/files.js'
import { packageRoot } from '../../io/package-root.js'
import { fileOf } from './requests.js'

const MAY_BE_RUNTIME = /\/dist\/src\/|class-variance-authority/
const DEPENDENCY_IMPORT = /(?<=\bfrom )(["'])(clsx|class-variance-authority|tailwind-merge)\1/g

/** The ES module that Node would load for an import in our package. */
const ownCopyOf = (name: string): string => toSlashes(realPath(fileURLToPath(import.meta.resolve(name))))

export function ownRuntime(): Plugin {
  const runtimeFolder = toSlashes(join(realPath(packageRoot()), 'dist/src/'))
  const cva = ownCopyOf('class-variance-authority')
  return {
    name: 'windlass:own-runtime',
    enforce: 'pre',
    // An optimiser would put the default theme into each package that imports `windlass`.
    configEnvironment: () => ({ optimizeDeps: { exclude: ['windlass'] } }),
    // By its name, a dependency would become the app's copy: through an alias, through the optimiser, which
    // knows packages by name alone, or in a server build, which leaves the import for Node to resolve.
    transform: {
      filter: { id: MAY_BE_RUNTIME },
      handler(code, id) {
        // Vite 5 ignores the filter.
        if (!MAY_BE_RUNTIME.test(id)) return undefined
        const file = toSlashes(realPath(fileOf(id)))
        if (!file.startsWith(runtimeFolder) && file !== cva) return undefined
        const bound = code.replace(DEPENDENCY_IMPORT, (_, __, name: string) =>
          JSON.stringify(ownCopyOf(name)),
        )
        // Only the ends of import lines change, so the positions in a source map hold.
        return { code: bound, map: null }
      },
    },
  }
}
