import { mkdirSync, symlinkSync, writeFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { capitalize, componentSource, serviceSource } from './modules.mjs'
import { createRandom } from './random.mjs'
import { classesFor, NOUNS, PARTS } from './vocabulary.mjs'

export const repository = fileURLToPath(new URL('../..', import.meta.url))

const PACKAGES = [
  'react',
  'react-dom',
  '@types/react',
  'clsx',
  'class-variance-authority',
  'tailwind-merge',
  'tailwindcss',
  '@heroui/styles',
  'tw-animate-css',
]
const FILES_PER_FEATURE = 16

const SCAFFOLD = {
  '.git/HEAD': 'ref: refs/heads/main\n',
  '.gitignore':
    'node_modules\n/dist\n/coverage\n*.log\n*.local\n*.tsbuildinfo\n.env*\n.DS_Store\n.vscode/*\n!.vscode/extensions.json\n',
  'package.json': JSON.stringify({
    private: true,
    dependencies: Object.fromEntries(PACKAGES.map((name) => [name, '*'])),
  }),
  'tsconfig.json': JSON.stringify({
    compilerOptions: {
      strict: true,
      jsx: 'react-jsx',
      module: 'esnext',
      moduleResolution: 'bundler',
      paths: { '@/*': ['./src/*'] },
    },
    include: ['src'],
  }),
  'index.html': '<!doctype html>\n<body class="antialiased"><div id="root"></div></body>\n',
  'src/app.css': `@import 'tailwindcss';

@custom-variant dark (&:where(.dark, .dark *));

@theme {
  --font-sans: Inter, sans-serif;
  --color-brand: oklch(62% 0.19 260);
}

@layer base {
  body {
    @apply bg-white text-gray-900;
  }
}
`,
}

const SHARED_FILES = {
  'src/heroui.css': "@import '@heroui/styles';\n",
  'src/lib/cn.ts': `import { clsx, type ClassValue } from 'clsx'
import { twMerge } from 'tailwind-merge'

export const cn = (...inputs: ClassValue[]) => twMerge(clsx(inputs))
`,
  'src/lib/config.ts': "export const API_URL = '/api'\n",
  'src/lib/tokens.ts': "export const GUTTER = 7\nexport type Tone = 'lime' | 'pink'\n",
}

function write(root, path, text) {
  mkdirSync(dirname(join(root, path)), { recursive: true })
  writeFileSync(join(root, path), text)
}

/** A project with a stylesheet and no script. */
export function writeScaffold(root) {
  for (const [path, text] of Object.entries(SCAFFOLD)) write(root, path, text)
  for (const name of PACKAGES) {
    const link = join(root, 'node_modules', name)
    mkdirSync(dirname(link), { recursive: true })
    symlinkSync(join(repository, 'node_modules', name), link, 'junction')
  }
}

/**
 * Writes a React app of `files` modules, about 4 kB each. With `computed`, that share of the files
 * also builds a class from parts, and the app is otherwise the same. Returns the components' paths.
 */
export function generateApp(root, { files, computed = 0, seed = 1 }) {
  const random = createRandom(seed)
  const computing = createRandom(seed + 1)
  const classes = classesFor(random, files)
  writeScaffold(root)
  for (const [path, text] of Object.entries(SHARED_FILES)) write(root, path, text)

  const components = []
  let computedFiles = 0
  for (let index = 0; index < files; index++) {
    const feature = Math.floor(index / FILES_PER_FEATURE)
    const folder = `features/${NOUNS[feature % NOUNS.length]}/area${feature}`
    const name = capitalize(random.pick(NOUNS)) + random.pick(PARTS) + index
    if (random.chance(0.3)) {
      write(root, `src/${folder}/api/${name}.ts`, serviceSource(random))
      continue
    }
    const imports =
      components.length > 0 ? [...new Set(random.times(1, 6, () => random.favor(components)))] : []
    const computes = computedFiles < index * computed ? computing : undefined
    if (computes) computedFiles++
    const path = `${folder}/components/${name}`
    write(root, `src/${path}.tsx`, componentSource({ random, classes, name, imports, computes }))
    components.push({ name, path })
  }
  return components.map(({ path }) => join(root, `src/${path}.tsx`))
}
