import { expect, waitFor } from 'storybook/test'

/** A play function: nothing makes the page scroll sideways. */
export async function fitsTheScreen(): Promise<void> {
  const page = document.documentElement
  await waitFor(() => expect(page.scrollWidth).toBeLessThanOrEqual(page.clientWidth))
}
