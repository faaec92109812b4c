import { describe, expect, it } from 'vitest'
import { createExplainer } from '../../../compiler/merge-config/index.js'
import { themed } from './system.js'

const explain = createExplainer((await themed('@utility pile { display: grid }')).system)
const reasons = (classes: string) => explain(classes).classes.map(({ dropped }) => dropped)

describe('an explanation', () => {
  it('gives each class its CSS, and the merged result', () => {
    expect(explain('mine pile')).toEqual({
      merged: 'mine pile',
      classes: [
        { className: 'mine', css: undefined },
        { className: 'pile', css: expect.stringContaining('display: grid') },
      ],
    })
  })

  it('names the surviving class that overrides, and the properties', () => {
    expect(reasons('flex pl-1 px-2 p-4 pile')).toEqual([
      { by: ['pile'], properties: ['display'] },
      { by: ['p-4'], properties: ['padding-left'] },
      { by: ['p-4'], properties: ['padding-inline'] },
      undefined,
      undefined,
    ])
  })

  it('drops the first of two equal classes', () => {
    expect(reasons('flex flex')).toEqual([{ by: ['flex'], properties: ['display'] }, undefined])
  })

  it('names several classes when each covers some widths', () => {
    expect(reasons('p-1 range-base--md:p-2 m-1 range-md:p-4')[0]?.by).toEqual([
      'range-base--md:p-2',
      'range-md:p-4',
    ])
  })
})
