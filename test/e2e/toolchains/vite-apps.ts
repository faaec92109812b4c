// The projects that the Vite tests run.

import type { Files } from '../../support/project.js'

export function viteConfig(options = '', more = '', imports = '', plugins = '') {
  return `import windlass from 'windlass/vite'
${imports}
export default { plugins: [windlass(${options}), ${plugins}], ${more} }`
}

export const page = (body: string) => `<!doctype html><html><body>${body}</body></html>`

export const THEME = '@theme { --text-note: 11px; --color-ink: rgb(1, 2, 3); --breakpoint-tablet: 50rem; }'

/** Without the theme, `text-note` is taken for a colour and lost. */
export const MERGE = `cn('text-note', 'text-ink')`
export const MERGED = 'text-note text-ink'

/** An installed package that imports `windlass`. */
const KIT: Files = {
  'node_modules/kit/package.json': JSON.stringify({
    name: 'kit',
    version: '1.0.0',
    type: 'module',
    exports: './index.js',
    peerDependencies: { windlass: '*' },
  }),
  'node_modules/kit/index.js': `import { cn } from 'windlass'\nexport const fromKit = ${MERGE}`,
}

export const component = (classes: string) => `import { useState } from 'react'
import { cn } from 'windlass'
import { styled } from 'windlass/react'
import { fromKit } from 'kit'
import { GAP } from '@/sizes'
import card from './card.module.css'
import plain from './plain.module.css'

export function App() {
  const [clicks, setClicks] = useState(0)
  return (
    <main className={\`gap-\${GAP}\`} data-styled={typeof styled}>
      <button className="${classes}" onClick={() => setClicks(clicks + 1)}>{clicks}</button>
      <p id="merged" className={${MERGE}}>{fromKit}</p>
      <p id="card" className={card.card} />
      <p id="plain" className={plain.plain} />
      <p id="late" className={'m-' + String.fromCharCode(57)} />
    </main>
  )
}`

export const REACT_APP: Files = {
  ...KIT,
  'package.json': '{ "type": "module", "dependencies": { "kit": "*", "react": "*", "windlass": "*" } }',
  'tsconfig.json': '{ "compilerOptions": { "jsx": "react-jsx" } }',
  'vite.config.js': viteConfig(
    '',
    `resolve: { alias: { '@': '/src' } }, dev: { sourcemap: { css: true } }`,
    `import react from '@vitejs/plugin-react'`,
    'react()',
  ),
  'index.html': page('<div id="root"></div><script type="module" src="/src/main.tsx"></script>'),
  'src/main.tsx': `import { createRoot } from 'react-dom/client'
import { App } from './App'
import './app.css'
createRoot(document.getElementById('root')!).render(<App />)`,
  'src/App.tsx': component('p-1'),
  'src/sizes.ts': 'export const GAP = 2',
  'src/app.css': '@import "windlass";\n@import "@/theme.css";\n@source "../../outside";',
  'src/theme.css': THEME,
  'src/card.module.css': `@reference "./app.css";
.card { @apply animate-spin text-ink shadow-md; border-radius: var(--radius-3xl) }`,
  'src/plain.module.css': '.plain { border-radius: var(--radius-4xl) }',
  '../outside/a.html': '',
}

/** One module for the browser, the server and Vitest, none of which loads the stylesheet first. */
export const SHARED_MODULE_APP: Files = {
  ...KIT,
  'package.json': '{ "type": "module", "dependencies": { "kit": "*", "windlass": "*" } }',
  'tsconfig.json': JSON.stringify({
    compilerOptions: { strict: true, noEmit: true, module: 'preserve', skipLibCheck: true, types: [] },
    include: ['src/*.ts'],
  }),
  'vite.config.js': viteConfig(),
  'index.html': page(
    '<link rel="stylesheet" href="/src/app.css"><script type="module" src="/src/main.js"></script>',
  ),
  'src/app.css': `@import "windlass";\n${THEME}\n@source inline("z-{1,2}");`,
  'src/box.ts': `import { recipe } from 'windlass'
export const box = recipe({ variants: { size: { sm: 'p-1', lg: 'p-4' } }, responsive: ['size'] })
export const sized = box({ size: { base: 'sm', tablet: 'lg' } })`,
  'src/main.js': `import { cn } from 'windlass'
import { fromKit } from 'kit'
import { sized } from './box'
const unseen = (...words) => cn(words.map((word) => atob(word)))
console.log(JSON.stringify({
  own: ${MERGE},
  fromKit,
  sized,
  listed: unseen('${btoa('z-1')}', '${btoa('z-2')}'),
  withoutCss: unseen('${btoa('order-1')}', '${btoa('order-2')}'),
}))`,
  'serve.js': `import { createServer } from 'vite'
const server = await createServer({ server: { middlewareMode: true, ws: false }, logLevel: 'error' })
await server.ssrLoadModule('/src/main.js')
await server.close()`,
  'merge.test.js': `import { expect, test } from 'vitest'
import { cn } from 'windlass'
import { fromKit } from 'kit'
test('follows the theme', () => expect([${MERGE}, fromKit]).toEqual(['${MERGED}', '${MERGED}']))`,
}

const styleBlock = (selector: string) =>
  `@reference "./app.css";\n${selector} { @apply text-ink shadow-md animate-spin; border-radius: var(--radius-3xl) }`

export const FRAMEWORKS_APP: Files = {
  'package.json': '{ "type": "module", "dependencies": { "svelte": "*", "vue": "*" } }',
  'vite.config.js': viteConfig(
    '',
    '',
    `import vue from '@vitejs/plugin-vue'\nimport { svelte } from '@sveltejs/vite-plugin-svelte'`,
    'vue(), svelte({ configFile: false })',
  ),
  'index.html': page(`<link rel="stylesheet" href="/app.css"><style>${styleBlock('#html')}</style>
<p id="html"></p><p id="other" class="box"></p><div id="v"></div><div id="s"></div>
<script type="module" src="/main.js"></script>`),
  'app.css': `@import "windlass";\n${THEME}`,
  'main.js': `import { createApp } from 'vue'
import { mount } from 'svelte'
import V from './V.vue'
import S from './S.svelte'
createApp(V).mount('#v')
mount(S, { target: document.querySelector('#s') })`,
  'V.vue': `<template><p id="vue" class="box" /></template><style scoped>${styleBlock('.box')}</style>`,
  'S.svelte': `<p id="svelte" class="box"></p><style>${styleBlock('.box')}</style>`,
}

const workspacePackage = (name: string, dependencies: object) =>
  JSON.stringify({ name, version: '1.0.0', type: 'module', exports: './index.js', dependencies })

export const MONOREPO: Files = {
  'package.json': '{ "private": true, "workspaces": ["apps/*", "packages/*"] }',
  'apps/web/package.json': workspacePackage('web', { '@acme/ui': '*', '@acme/data': '*' }),
  'apps/web/vite.config.js': viteConfig(),
  'apps/web/index.html': page('<p></p><script type="module" src="/main.js"></script>'),
  'apps/web/app.css': `@import "windlass";\n${THEME}`,
  'apps/web/main.js': `import './app.css'
import { classes } from '@acme/ui'
document.querySelector('p').className = classes`,
  'packages/ui/package.json': workspacePackage('@acme/ui', { windlass: '*' }),
  'packages/ui/index.js': `import { cn } from 'windlass'\nexport const classes = ${MERGE}`,
  'packages/data/package.json': workspacePackage('@acme/data', {}),
  'packages/data/index.js': `export const word = 'z-41'`,
  'packages/unused/package.json': workspacePackage('@acme/unused', { windlass: '*' }),
  'packages/unused/index.js': `export const word = 'z-42'`,
}
