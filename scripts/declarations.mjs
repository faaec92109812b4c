// A step of `npm run build`: declarations for CommonJS importers, and for TypeScript before 5.6.
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs'
import { basename, dirname, join, relative } from 'node:path'
import { fileURLToPath } from 'node:url'

const root = fileURLToPath(new URL('..', import.meta.url))
const dist = join(root, 'dist')
const read = (path) => readFileSync(path, 'utf8')

function write(path, text) {
  mkdirSync(dirname(path), { recursive: true })
  writeFileSync(path, text)
}

/** An export whose name is a string is a syntax error before TypeScript 5.6. */
const withoutStringExport = (text) => text.replace(/, \w+ as ['"]module\.exports['"]/, '')

/** Copies a declaration file and those that it imports to `dist/cjs`, where they count as CommonJS. */
function copyAsCommonJs(entry) {
  const paths = new Set([entry])
  for (const path of paths) {
    const text = read(path)
    write(join(dist, 'cjs', relative(dist, path)), withoutStringExport(text))
    for (const [, stem] of text.matchAll(/(?:from |import\()['"](\.[^'"]+)\.js['"]/g))
      paths.add(join(dirname(path), `${stem}.d.ts`))
  }
}

write(join(dist, 'cjs/package.json'), '{ "type": "commonjs", "sideEffects": false }\n')

for (const entry of Object.values(JSON.parse(read(join(root, 'package.json'))).exports)) {
  if (!entry.types) continue
  const source = join(root, entry.types)
  const text = read(source)
  if (entry['types@<5.6']) write(join(root, entry['types@<5.6']), withoutStringExport(text))
  if (!entry.require) continue
  copyAsCommonJs(source)
  const copy = `./${basename(source, '.d.ts')}.js`
  write(
    join(root, entry.require.types),
    text === withoutStringExport(text)
      ? `export * from '${copy}'\n`
      : `import value from '${copy}'\nexport = value\n`,
  )
}
