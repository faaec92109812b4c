import { describe, expect, it } from 'vitest'
import { createCompiler } from '../../../compiler/index.js'
import { compareCss } from '../../../compiler/migrate/css/compare.js'
import { pinTokens } from '../../../compiler/migrate/css/pin.js'
import { Draft } from '../../../compiler/migrate/draft.js'
import { createProject } from '../../support/project.js'
import { manifest, migrate, VITE_APP } from './support.js'

const PAGE = '<p class="flex p-4 md:p-2 bg-red-500/50 shadow hover:underline font-mono">'

describe('the CSS of a switched app', () => {
  it('is the same as that of its Tailwind 4', async () => {
    const { comparisons } = await migrate({ ...VITE_APP, 'index.html': PAGE }, [
      'tailwindcss',
      '@tailwindcss/node',
    ])
    expect(comparisons).toMatchObject([{ version: '4.3.5', differences: [], tokens: [] }])
    expect(comparisons[0].sameRules).toBeGreaterThan(50)
  })

  it('is the same as that of its Tailwind 3', async () => {
    const { comparisons } = await migrate(
      {
        'package.json': manifest(['tailwindcss'], { scripts: { css: 'tailwindcss -i app.css' } }),
        'tailwind.config.js': "module.exports = { content: ['./*.html'] }",
        'app.css': '@import "./card.css";\n@tailwind base;\n@tailwind components;\n@tailwind utilities;',
        'card.css': '.card { @apply p-2 }',
        'index.html': PAGE,
      },
      ['tailwindcss=tailwindcss3'],
    )
    expect(comparisons).toMatchObject([{ version: '3.4.19', differences: [] }])
  })

  it('has a rule for a computed class, which is reported', async () => {
    const files = {
      ...VITE_APP,
      'src/a.tsx': 'export const A = ({ n }: { n: 7 }) => <p className={`gap-${n}`} />',
    }
    const [{ differences }] = (await migrate(files, ['tailwindcss', '@tailwindcss/node'])).comparisons
    expect(differences).toEqual([
      { rule: '.gap-7', windlass: 'gap: 1.75rem', why: expect.stringContaining('computes it') },
    ])
  })

  it('is not compared without Tailwind, and that is said', async () => {
    expect((await migrate(VITE_APP)).notes).toContain(
      'skipped src/app.css The CSS was not compared, because Tailwind is not installed.',
    )
  })

  it('stops the migration if only Tailwind can build it', async () => {
    const files = { ...VITE_APP, 'src/app.css': '@import "tailwindcss";\n@import ./unquoted.css;' }
    await expect(migrate(files, ['tailwindcss', '@tailwindcss/node'])).rejects.toThrow('no file was changed')
  })
})

describe('a comparison with an older version', () => {
  async function compare(edit: (css: string) => string) {
    const classes = ['font-sans', 'p-2', 'p-4', 'm-1']
    const compiler = await createCompiler('@import "tailwindcss";')
    const css = compiler.build(classes)
    return compareCss({ version: '4.1.0', css: edit(css) }, { css, designSystem: compiler.designSystem })
  }

  it('reports a changed token once, and not in the rules that read it', async () => {
    const { tokens, differences } = await compare((css) =>
      css.replace(/--font-sans:[^;]*/, '--font-sans: serif'),
    )
    expect(tokens).toMatchObject([{ name: '--font-sans', tailwind: 'serif' }])
    expect(differences).toEqual([])
  })

  it('reports a changed rule, a missing one, and a changed order', async () => {
    const { differences } = await compare((css) =>
      css
        .replace(/\.m-1 \{[^}]*\}/, '.m-1 { margin: 1px } .gone { top: 0 }')
        .replace(/(\.p-2 \{[^}]*\})\s*(\.p-4 \{[^}]*\})/, '$2$1'),
    )
    expect(differences).toMatchObject([
      {
        rule: '.m-1',
        tailwind: 'margin: 1px',
        windlass: 'margin: .25rem',
        why: expect.stringContaining('upgrade from 4.1.0'),
      },
      { rule: '.gone', why: 'Windlass has no CSS for this class' },
      { rule: expect.stringMatching(/^\.p-/), why: expect.stringContaining('place among the rules') },
    ])
  })

  it('pins a token below the imports', () => {
    const path = `${createProject({ 'app.css': '@layer a;\n@import "tailwindcss"; /* why */\n\n.a {}\n' })}/app.css`
    const draft = new Draft()
    pinTokens(path, '4.1.0', [{ name: '--font-sans', tailwind: 'serif', windlass: 'other' }], draft)
    expect(draft.text(path)).toMatch(
      /why \*\/\n\n\/\*.*4\.1\.0.*\n@theme \{\n {2}--font-sans: serif;\n\}\n\n\.a/,
    )
  })
})
