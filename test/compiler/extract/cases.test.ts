import { join } from 'node:path'
import { expect, test } from 'vitest'
import { build } from '../../../compiler/index.js'
import { escapeIdentifier } from '../../../compiler/core/text/escape.js'
import { createProject } from '../../support/project.js'
import cases from './cases.json' with { type: 'json' }

test.each(cases)('$name', async ({ files, present, absent = [], warns, css = '', encoding, precise }) => {
  const encoded = Object.entries(files).map(([name, text]) => [
    name,
    encoding === 'utf16le' ? Buffer.from(`\ufeff${text}`, encoding) : text,
  ])
  const cwd = createProject(Object.fromEntries(encoded))
  const result = await build({ cwd, css: `@import "windlass"; ${css}`, precise, cache: false })

  const hasRule = (name: string) =>
    [' {', '::'].some((end) => result.css.includes(`.${escapeIdentifier(name)}${end}`))
  expect(present.filter((name) => !hasRule(name))).toEqual([])
  expect(absent.filter(hasRule)).toEqual([])
  const places = result.diagnostics.map(({ code, file, line }) => `${code} ${file}:${line}`)
  expect(places).toEqual(warns ? [`unbounded-class ${join(cwd, warns)}`] : [])
})
