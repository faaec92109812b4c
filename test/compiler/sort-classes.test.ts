import { describe, expect, it } from 'vitest'
import { sortClasses } from '../../compiler/sort-classes.js'
import { createProject } from '../support/project.js'

describe('sortClasses', () => {
  it('sorts a string into cascade order, with unknown classes first', async () => {
    expect(await sortClasses(' md:p-2 px-4\n hover:underline card p-4 flex ')).toBe(
      'card flex p-4 px-4 hover:underline md:p-2',
    )
    expect(await sortClasses('')).toBe('')
  })

  it('gives a new array for an array', async () => {
    const classes = Object.freeze(['p-4', 'flex', 'p-4'])
    expect(await sortClasses(classes)).toEqual(['flex', 'p-4', 'p-4'])
  })

  it("knows the project's own tokens", async () => {
    const cwd = createProject({ 'app.css': '@import "windlass"; @theme { --color-sea: blue }' })
    expect(await sortClasses('bg-sea flex')).toBe('bg-sea flex')
    expect(await sortClasses('bg-sea flex', { input: 'app.css', cwd })).toBe('flex bg-sea')
  })
})
