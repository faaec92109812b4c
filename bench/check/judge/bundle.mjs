import { readFileSync } from 'node:fs'
import { extname, join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { build, transform } from 'esbuild'
import { filesIn } from '../apps.mjs'
import { callsIn } from './calls.mjs'

const RENDERER = fileURLToPath(new URL('render-in-page.js', import.meta.url))
const IS_TEST = /\.(?:test|spec|figma)\.|__tests__|__integration__/
/** esbuild copies a CommonJS module's own keys and keeps its prototype, so every import from this is `anything`. */
const STAND_IN = 'module.exports = Object.create(window.anything)'

/** As CommonJS inside `try`, so that a missing export or a module that throws costs only itself. */
async function scriptOf(path, calls = '') {
  const options = {
    loader: extname(path).slice(1),
    format: 'cjs',
    jsx: 'automatic',
    target: 'es2022',
    logLevel: 'silent',
  }
  try {
    const { code } = await transform(`${readFileSync(path, 'utf8')}\n;${calls}`, options)
    return `try {\n${code}\n} catch {}`
  } catch {
    return STAND_IN
  }
}

/** One script with the app, its calls and the renderer. What is not installed, or is no script, gets a stand-in. */
export async function bundleApp(root) {
  const calls = new Map(
    filesIn(join(root, 'src'), /\.tsx$/)
      .filter((path) => !IS_TEST.test(path))
      .map((path) => [path, callsIn(path, readFileSync(path, 'utf8'))])
      .filter(([, code]) => code !== ''),
  )
  const setup = (bundler) => {
    bundler.onResolve({ filter: /./ }, async ({ path, resolveDir, kind, importer, pluginData }) => {
      if (pluginData || /node_modules.*\.[cm]?js$/.test(importer)) return undefined
      const found = await bundler.resolve(path, { resolveDir, kind, pluginData: true })
      const isScript =
        /\.(?:[cm]?[jt]sx?|json)$/.test(found.path) && !found.suffix && kind !== 'dynamic-import'
      return isScript ? { path: found.path } : { path: 'stand-in', namespace: 'stand-in' }
    })
    bundler.onLoad({ filter: /./, namespace: 'stand-in' }, () => ({ contents: STAND_IN }))
    bundler.onLoad({ filter: /\.tsx?$/ }, async ({ path }) => ({
      contents: await scriptOf(path, calls.get(path)),
    }))
  }
  const entry = [
    readFileSync(RENDERER, 'utf8'),
    ...[...calls.keys()].map((path) => `require(${JSON.stringify(path)})`),
  ]
  const { outputFiles } = await build({
    stdin: { contents: entry.join(';\n'), resolveDir: root },
    absWorkingDir: root,
    tsconfig: join(root, 'tsconfig.json'),
    bundle: true,
    write: false,
    logLevel: 'error',
    loader: { '.css': 'empty' },
    define: { 'process.env.NODE_ENV': '"production"', process: 'window.anything' },
    plugins: [{ name: 'calls', setup }],
  })
  return outputFiles[0].text
}
