import { readFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { join } from 'node:path'
import { ts } from 'ts-morph'
import { expect, test } from 'vitest'
import { repositoryRoot } from '../support/project.js'

const read = (path: string) => readFileSync(join(repositoryRoot, path), 'utf8')
const PARSER = 'dist/compiler/extract/program/typescript-parser.cjs'
const parser: typeof ts = createRequire(import.meta.url)(join(repositoryRoot, PARSER))

function outline(compiler: typeof ts, path: string, text: string) {
  const file = compiler.createSourceFile(path, text, compiler.ScriptTarget.Latest)
  const nodes: string[] = []
  const visit = (node: ts.Node) => {
    nodes.push(`${node.kind} ${node.getStart(file)} ${node.end} ${compiler.isIdentifier(node) && node.text}`)
    compiler.forEachChild(node, visit)
  }
  visit(file)
  return nodes
}

test.each([
  ['compiler/extract/evaluate/flow.ts', undefined],
  ['src/storybook/variant-matrix.tsx', undefined],
  ['node_modules/react/cjs/react.development.js', undefined],
  ['package.json', undefined],
  ['broken.tsx', 'const a = <i></b> }} ) `${ /(/ @x class { #p; static {'],
])('the cut-down parser reads %s as ts-morph does', (path, text = read(path)) => {
  const nodes = outline(parser, path, text)
  expect(nodes.length).toBeGreaterThan(5)
  expect(nodes).toEqual(outline(ts, path, text))
})

test('it is cut from the pinned ts-morph, keeps its licence and leaves the checker out', () => {
  const { version } = JSON.parse(read('node_modules/ts-morph/package.json'))
  expect(JSON.parse(read('package.json')).dependencies['ts-morph']).toBe(version)
  expect(read(PARSER)).toContain('Licensed under the Apache License, Version 2.0')
  expect(read(PARSER).length).toBeLessThan(600_000)
})
