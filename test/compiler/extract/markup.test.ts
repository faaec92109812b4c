import { expect, test } from 'vitest'
import { extractFrom } from './support.js'

async function reportedIn(name: string, text: string, precise = false) {
  const { diagnostics } = await extractFrom({ [name]: text }, { precise })
  return diagnostics.map(({ line, column, message }) => `${line}:${column} ${message.split('`')[1]}`)
}

test.each([
  ['a.vue', '<i :class="`p-1 bg-${hue}-500`" />', '1:17 bg-${hue}-500'],
  ['a.vue', `<i :class="[on, 'top-' + n]" />`, '1:18 top-${n}'],
  ['a.svelte', '<i class="p-1 w-[{size}px] {rest}" />', '1:15 w-[{size}px]'],
  ['a.astro', '<i class:list={[`${screen}:flex`]} />', '1:18 ${screen}:flex'],
  ['a.mdx', "<i className={cn('gap-' + n)} />", '1:19 gap-${n}'],
  ['a.twig', '<i class="text-{{ hue }}-700">', '1:11 text-{{ hue }}-700'],
  ['a.erb', '<i class="p-<%= n %>">', '1:11 p-<%= n %>'],
])('a class computed in %s is reported: %s', async (name, text, expected) => {
  expect(await reportedIn(name, text)).toEqual([expected])
  expect(await reportedIn(name, text, true)).toEqual([expected])
})

test.each([
  ['a.vue', '<i :id="`top-${n}`" :class="[`card-${kind}`, `p-1 ${rest}`]" />'],
  ['a.svelte', '<!-- <i class="p-{n}" /> -->\n<!-- windlass-ignore -->\n<i class="m-{n}" />'],
  ['a.mdx', 'Avoid `bg-${hue}-500`:\n```jsx\n<i className={`p-${n}`} />\n```'],
  ['a.twig', '<i class="p-1{% if on %} m-1{% endif %} flex{{ rest }}">'],
])('%s is not warned of ids, whole words, comments and samples', async (name, text) => {
  expect(await reportedIn(name, text)).toEqual([])
})
