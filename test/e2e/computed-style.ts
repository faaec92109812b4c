import type { Locator } from 'playwright'
import { expect } from 'vitest'

export const RED = 'rgb(255, 0, 0)'
export const BLUE = 'rgb(0, 0, 255)'

export const styleOf = (element: Locator, property: string) =>
  expect.poll(
    () => element.evaluate((node, name) => getComputedStyle(node).getPropertyValue(name), property),
    {
      timeout: 10_000,
    },
  )
