import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect } from 'vitest'
import { npmInstall, run } from './package.js'
import { createProject } from './project.js'

const APP = {
  'package.json': '{ "private": true, "type": "module" }',
  'app.css': '@import "tailwindcss";',
  'stack.tsx': 'export const Stack = ({ n }: { n: 2 | 3 }) => <div className={`gap-${n}`} />',
  'main.js': `import { recipe } from 'windlass'
    const button = recipe({ base: 'px-2', variants: { tone: { solid: 'bg-black' } } })
    console.log(button({ tone: 'solid', className: 'px-8' }))`,
}

/** Installs the package into an empty folder, and uses its runtime and its command line. */
export async function expectWorkingInstall(source: string) {
  const app = createProject(APP)
  await npmInstall(app, [source])
  expect(readdirSync(join(app, 'node_modules')).filter((name) => /tailwindcss|^react$/.test(name))).toEqual(
    [],
  )

  expect((await run(app, process.execPath, ['main.js'])).stdout).toBe('bg-black px-8\n')
  await run(app, 'npx', ['--no', 'windlass', 'build', '-i', 'app.css', '-o', 'out.css'])
  expect(readFileSync(join(app, 'out.css'), 'utf8').match(/\.gap-\d+/g)).toEqual(['.gap-2', '.gap-3'])
}
