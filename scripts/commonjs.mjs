// A step of `npm run build`: CommonJS copies of the entries that an app's own code imports, for
// loaders that cannot `require` an ES module, such as Jest's. Node and bundlers get the ES modules.
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { build } from 'vite'

const root = fileURLToPath(new URL('..', import.meta.url))
const { exports } = JSON.parse(readFileSync(join(root, 'package.json'), 'utf8'))

const input = Object.fromEntries(
  Object.values(exports)
    .filter((entry) => entry.require)
    .map((entry) => [entry.require.default.replace(/^\.\/dist\/cjs\/|\.cjs$/g, ''), entry.default]),
)

/** Node gives `require` the export named `module.exports`, if there is one. The copy does the same. */
const moduleExports = ({ exports: names }) =>
  names.includes('module.exports') ? 'module.exports = exports["module.exports"];' : ''

await build({
  root,
  configFile: false,
  publicDir: false,
  logLevel: 'warn',
  build: {
    ssr: true,
    outDir: 'dist/cjs',
    target: 'es2022',
    rolldownOptions: {
      input,
      output: {
        format: 'cjs',
        exports: 'named',
        entryFileNames: '[name].cjs',
        chunkFileNames: 'chunks/[name].cjs',
        footer: moduleExports,
      },
    },
  },
})
