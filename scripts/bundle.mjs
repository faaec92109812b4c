// The second step of `npm run build`, after tsc.
import { readFileSync, rmSync } from 'node:fs'
import { join, posix, relative } from 'node:path'
import { fileURLToPath } from 'node:url'
import { build } from 'vite'
import { writeParser } from './typescript-parser.mjs'

const root = fileURLToPath(new URL('..', import.meta.url))
const dist = join(root, 'dist')
const common = { root, configFile: false, publicDir: false, logLevel: 'warn' }

/** Bundled packages keep their licences. */
function licencesIn({ moduleIds }) {
  const folders = new Set(moduleIds.flatMap((id) => /^[^\0]*node_modules\/[^/]+/.exec(id) ?? []))
  return [...folders]
    .map((folder) => {
      const licence = readFileSync(join(folder, 'LICENSE'), 'utf8').trim()
      return `/*! Includes ${folder.split('/').at(-1)}.\n${licence} */`
    })
    .join('\n')
}

/** A script may be copied out of the package, and it holds Tailwind's theme and class definitions. */
function tailwindNotice() {
  const [, licence] = /```text\n([^]*?)\n```/.exec(readFileSync(join(root, 'THIRD-PARTY-NOTICES.md'), 'utf8'))
  return `/*! Includes parts of Tailwind CSS.\n${licence} */\n`
}

/** A classic script is read in its page's encoding, which need not be UTF-8. */
const asciiOnly = {
  name: 'ascii-only',
  generateBundle(_, chunks) {
    const escape = (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`
    for (const chunk of Object.values(chunks)) chunk.code = chunk.code.replace(/[\u0080-\uffff]/g, escape)
  },
}

/** A bundled module still finds its neighbours, such as a worker's file, from where tsc put it. */
const ownModuleUrls = {
  name: 'own-module-urls',
  transform(code, id) {
    if (id.startsWith('\0')) return undefined
    const path = `<dist>/${relative(dist, id).replaceAll('\\', '/')}`
    return code.replaceAll('import.meta.url', () => `new URL(${JSON.stringify(path)}, import.meta.url).href`)
  },
  renderChunk: (code, { fileName }) =>
    code.replaceAll('<dist>', posix.relative(posix.dirname(fileName), '.')),
}

/** One classic script, whose exports become the global `name`. */
function bundleScript(entry, name, fileName) {
  return build({
    ...common,
    plugins: [asciiOnly],
    define: { 'process.env.NODE_ENV': '"production"' },
    build: {
      emptyOutDir: false,
      lib: { entry, name, formats: ['iife'], fileName: () => fileName },
      rolldownOptions: { output: { postFooter: (chunk) => tailwindNotice() + licencesIn(chunk) } },
    },
  })
}

const COMPILER_ENTRIES = [
  'compiler/cli/bin',
  'compiler/index',
  'compiler/integrations/eslint/worker',
  'compiler/integrations/postcss/index',
  'compiler/integrations/vite/index',
]

/**
 * Points the compiler's entry points at a few shared chunks. Node resolves and reads modules one by one, and
 * for a small project that takes longer than the build. What loads lazily still does.
 */
function bundleCompiler() {
  rmSync(join(dist, 'compiler/chunks'), { recursive: true, force: true })
  return build({
    ...common,
    plugins: [ownModuleUrls],
    build: {
      ssr: true,
      emptyOutDir: false,
      target: 'node20',
      rolldownOptions: {
        input: Object.fromEntries(COMPILER_ENTRIES.map((entry) => [entry, `dist/${entry}.js`])),
        checks: { ineffectiveChunkOptimization: false, ineffectiveDynamicImport: false },
        output: {
          // All that a build imports shares one chunk.
          codeSplitting: { groups: [{ name: 'pipeline', test: /pipeline[\\/]session\.js$/ }] },
          chunkFileNames: 'compiler/chunks/[name].js',
        },
      },
    },
  })
}

/** A thread that scans sources is of use only once its modules have loaded. */
function bundleScanWorker() {
  const folder = 'dist/compiler/extract/store'
  return build({
    ...common,
    build: { ssr: `${folder}/scan-worker.js`, outDir: folder, emptyOutDir: false, target: 'node20' },
  })
}

writeParser(join(dist, 'compiler/extract'))
await Promise.all([
  // `windlass/browser`, with the compiler and our stylesheets inside.
  bundleScript('compiler/integrations/browser/index.ts', 'windlass', 'browser.js'),
  // Only the playground converts in a browser, so pages that use `windlass/browser` do not pay for it.
  bundleScript('compiler/convert/playground.ts', 'windlassConvert', 'playground/convert.js'),
  bundleCompiler(),
  bundleScanWorker(),
])
