import { symlinkSync } from 'node:fs'
import { join } from 'node:path'
import { expect, it } from 'vitest'
import { runCli } from '../support/cli.js'
import { diffCss } from '../support/differential.js'
import { normalizedRules } from '../support/normalize.js'
import { run } from '../support/package.js'
import { createProject, repositoryRoot } from '../support/project.js'

const tailwindCli = join(repositoryRoot, 'node_modules/@tailwindcss/cli/dist/index.mjs')

it("builds @heroui/styles with the CLI to the same rules as Tailwind's, Preflight aside", async () => {
  const cwd = createProject({
    'app.css': '@import "@heroui/styles";',
    'index.html':
      '<p class="animate-in fade-in-50 slide-in-from-top-2 bg-accent/50 md:rounded-3xl dark:text-muted">',
  })
  symlinkSync(join(repositoryRoot, 'node_modules'), join(cwd, 'node_modules'), 'dir')
  const ours = runCli(cwd, ['-i', 'app.css', '--no-cache'])
  const theirs = await run(cwd, process.execPath, [tailwindCli, '-i', 'app.css'])
  expect(ours.status).toBe(0)
  expect(normalizedRules(ours.stdout).length).toBeGreaterThan(2000)

  // Preflight opens the base layer, and ends with its rule for `[hidden]`.
  const withoutPreflight = (css: string) => css.replace(/(@layer base \{\n)[^]*?until-found[^}]*\}\n/, '$1')
  expect(withoutPreflight(ours.stdout).length).toBeGreaterThan(ours.stdout.length - 5000)
  expect(diffCss(withoutPreflight(ours.stdout), withoutPreflight(theirs.stdout))).toBe('')
})
