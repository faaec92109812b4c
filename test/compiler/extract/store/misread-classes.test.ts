import { setTimeout as sleep } from 'node:timers/promises'
import { expect, it } from 'vitest'
import { LIMITS } from '../../../../compiler/core/limits.js'
import { findMisreadClass } from '../../../../compiler/extract/store/misread-classes.js'
import { build } from '../../../../compiler/pipeline/build.js'
import { createProject } from '../../../support/project.js'

const classOfLength = (length: number) => `md:w-[${'1'.repeat(length - 9)}px]`
const warningFor = (text: string, encoding?: 'latin1') =>
  findMisreadClass(Buffer.from(text, encoding), 'a.html')

it('places a class that is one character too long', () => {
  expect(
    warningFor(`é\n<p title="é" class="w-[1px] ${classOfLength(LIMITS.classLength + 1)}">`),
  ).toMatchObject({
    code: 'class-too-long',
    line: 2,
    column: 29,
  })
  expect(warningFor(`<p class="${classOfLength(LIMITS.classLength)}">`)).toBeUndefined()
})

it('takes no long array in a script for a class', () => {
  expect(warningFor(`x=a-[${'1,'.repeat(10_000)}].length; y = b-[${'1, '.repeat(10_000)}]`)).toBeUndefined()
})

it('warns of a code page only where it decides a class', () => {
  expect(warningFor(`<p class="content-['é']">`, 'latin1')).toMatchObject({
    code: 'unknown-encoding',
    column: 11,
  })
  expect(warningFor('<p class="w-[1px]">café', 'latin1')).toBeUndefined()
  expect(warningFor(`<p class="content-['é']">`)).toBeUndefined()
})

it('warns again when the build has a cache', async () => {
  const cwd = createProject({ 'node_modules/.keep': '', 'a.html': classOfLength(20_000) })
  // A file that has just been written is never trusted to the cache.
  await sleep(50)
  for (const _ of ['cold', 'warm']) {
    const { diagnostics } = await build({ cwd, css: '@tailwind utilities;' })
    expect(diagnostics).toMatchObject([{ severity: 'warning', code: 'class-too-long' }])
  }
})
