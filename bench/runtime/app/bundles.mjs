import { join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { build } from 'esbuild'
import { repository } from '../../build/app.mjs'
import { MERGERS } from './project.mjs'

export const bundleOf = (root, library, kind) => join(root, 'dist', `${library}.${kind}.cjs`)

/** Gives the app's components a library's `cn`, and under Windlass `recipe` in place of `cva`. */
function switchTo(root, library) {
  const merger = JSON.stringify(join(root, MERGERS[library]))
  const standIns = {
    '@/lib/utils': `export { cn } from ${merger}`,
    ...(library === 'windlass' && { 'class-variance-authority': `export { recipe as cva } from ${merger}` }),
  }
  return {
    name: 'switch',
    setup(bundler) {
      bundler.onResolve({ filter: /^[@c]/ }, ({ path, importer }) =>
        path in standIns && importer.startsWith(join(root, 'src'))
          ? { path, namespace: 'stand-in' }
          : undefined,
      )
      bundler.onLoad({ filter: /./, namespace: 'stand-in' }, ({ path }) => ({
        contents: standIns[path],
        resolveDir: root,
      }))
    },
  }
}

/** Writes a production bundle for Node: the library's `cn` alone, or the page. */
export async function writeBundle(root, library, kind) {
  const entries = {
    cn: join(root, MERGERS[library]),
    page: fileURLToPath(new URL('page.jsx', import.meta.url)),
  }
  await build({
    entryPoints: [entries[kind]],
    outfile: bundleOf(root, library, kind),
    bundle: true,
    minify: true,
    platform: 'node',
    jsx: 'automatic',
    tsconfig: join(root, 'tsconfig.json'),
    nodePaths: [join(repository, 'node_modules')],
    define: { 'process.env.NODE_ENV': '"production"' },
    plugins: [switchTo(root, library)],
    logLevel: 'error',
  })
}
