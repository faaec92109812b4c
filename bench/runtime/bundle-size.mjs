import { fileURLToPath } from 'node:url'
import { gzipSync } from 'node:zlib'
import { build } from 'esbuild'

const root = fileURLToPath(new URL('../..', import.meta.url))

/**
 * A module bundled and minified as in a production app. `alias` maps imports to files.
 * esbuild's output is a little larger than Vite's, so a budget that holds here holds there.
 */
export async function bundle(source, alias = {}) {
  const { outputFiles } = await build({
    stdin: { contents: source, resolveDir: root },
    alias,
    bundle: true,
    minify: true,
    format: 'esm',
    write: false,
    logLevel: 'error',
    define: { 'process.env.NODE_ENV': '"production"' },
  })
  const code = outputFiles[0].text
  return { code, gzipped: gzipSync(code).length }
}
