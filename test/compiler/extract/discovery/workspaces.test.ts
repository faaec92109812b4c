import { join } from 'node:path'
import { expect, it } from 'vitest'
import { writeFiles } from '../../../support/project.js'
import { AUTOMATIC, filesFound, link, projectOf } from './support.js'

const needs = (...names: string[]) => Object.fromEntries(names.map((name) => [name, '*']))

/** Each package has one script, and is linked into the top `node_modules` as npm does it. */
function monorepo(manifests: Record<string, object>) {
  const root = projectOf([])
  for (const [name, manifest] of Object.entries(manifests)) {
    writeFiles(root, { [`${name}/package.json`]: JSON.stringify(manifest), [`${name}/index.js`]: '' })
    link(root, `node_modules/${name}`, name)
  }
  return root
}

const scripts = (root: string, patterns = [AUTOMATIC]) =>
  filesFound(join(root, 'app'), patterns).filter((file) => file.endsWith('.js'))

it.each(['dependencies', 'devDependencies', 'peerDependencies', 'optionalDependencies'])(
  'scans a workspace package with windlass among its %s',
  (kind) => {
    const root = monorepo({
      app: { [kind]: needs('@acme/ui', 'dates') },
      '@acme/ui': { [kind]: needs('windlass') },
      dates: {},
      unused: { [kind]: needs('windlass') },
    })
    expect(scripts(root)).toEqual(['../@acme/ui/index.js', 'index.js'])
  },
)

it('follows chains and cycles of workspace packages, but does not scan Windlass itself', () => {
  const root = monorepo({
    app: { dependencies: needs('checkout', 'windlass') },
    checkout: { dependencies: needs('ui') },
    ui: { dependencies: needs('windlass', 'checkout', 'app') },
    windlass: { devDependencies: needs('windlass') },
  })
  expect(scripts(root)).toEqual(['index.js', '../checkout/index.js', '../ui/index.js'])
})

it('leaves an installed package to @source', () => {
  const root = monorepo({ app: { dependencies: needs('kit') } })
  writeFiles(root, {
    'node_modules/kit/package.json': JSON.stringify({ dependencies: needs('windlass') }),
    'node_modules/kit/index.js': '',
  })
  expect(scripts(root)).toEqual(['index.js'])
})

it('obeys ignore rules, @source not and source(none)', () => {
  const root = monorepo({ app: { dependencies: needs('ui') }, ui: { dependencies: needs('windlass') } })
  writeFiles(root, { '.gitignore': 'dist', 'ui/dist/old.js': '', 'ui/node_modules/dep.js': '' })
  expect(scripts(root)).toEqual(['index.js', '../ui/index.js'])
  expect(scripts(root, [AUTOMATIC, '!../ui'])).toEqual(['index.js'])
  expect(scripts(root, [AUTOMATIC, '!../node_modules/ui'])).toEqual(['index.js'])
  expect(scripts(root, ['*.js'])).toEqual(['index.js'])
})

it('passes over a broken manifest', () => {
  const root = monorepo({ app: { dependencies: needs('ui') }, ui: {} })
  writeFiles(root, { 'ui/package.json': '{ "dependencies": ' })
  expect(scripts(root)).toEqual(['index.js'])
})
