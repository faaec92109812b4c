import { execFileSync } from 'node:child_process'
import { cpSync, existsSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'

/** Apps and kits that publish their sources to npm. `paths` are their import aliases, beside `@/`. */
export const APPS = [
  { name: 'shadcn-admin-kit', version: '1.0.7' },
  { name: '@daveyplate/better-auth-ui', version: '3.4.0' },
  { name: 'zudoku', version: '0.76.0', paths: { 'zudoku/ui/*': 'lib/ui/*' } },
  {
    name: '@vendure/dashboard',
    version: '3.7.3',
    paths: { '@/vdb/*': 'lib/*' },
    kit: '@vendure-io/ui',
  },
  { name: '@marimo-team/frontend', version: '0.24.2' },
  { name: '@plone/components', version: '4.0.0-alpha.1' },
  // The apps below have guided no tuning. Keep it so.
  { name: '@gram-ai/elements', version: '1.42.2', isHeldOut: true },
  {
    name: '@agent-native/core',
    version: '0.133.3',
    kit: '@agent-native/toolkit',
    paths: { '@agent-native/toolkit/*': '../node_modules/@agent-native/toolkit/src/*' },
    isHeldOut: true,
  },
  { name: '@rjsf/shadcn', version: '6.11.1', isHeldOut: true },
  { name: '@blocknote/shadcn', version: '0.55.0', isHeldOut: true },
]

/** Downloads are kept here, so that a second run needs none. */
export const DEFAULT_FOLDER = join(tmpdir(), 'windlass-check-bench')

/** The dependencies that decide which element gets which class. No others are installed. */
const DRAWS_ELEMENTS =
  /^(?:@radix-ui\/react-|@base-ui\/|radix-ui$|@?react-(?:aria|stately|spectrum)|@internationalized\/|cmdk$|vaul$|input-otp$|lucide-react$|react-hook-form$|clsx$|class-variance-authority$|tailwind-(?:merge|variants)$)/
const ALWAYS = { react: '19.3.1', 'react-dom': '19.3.1', tailwindcss: '4.3.5', 'tw-animate-css': '1.5.0' }

const SURFACES =
  'card popover primary secondary muted accent destructive sidebar sidebar-primary sidebar-accent'
const SHADCN_COLORS = [
  ...'background foreground border input ring sidebar-border sidebar-ring'.split(' '),
  ...SURFACES.split(' ').flatMap((name) => [name, `${name}-foreground`]),
]

export const filesIn = (folder, pattern) =>
  readdirSync(folder, { recursive: true })
    .filter((path) => pattern.test(path))
    .map((path) => join(folder, path))
    .sort()

export function install(root, dependencies) {
  const manifest = { private: true, type: 'module', dependencies }
  writeFileSync(join(root, 'package.json'), JSON.stringify(manifest, undefined, 2))
  execFileSync('npm', ['install', '--ignore-scripts', '--legacy-peer-deps', '--no-audit', '--silent'], {
    cwd: root,
    stdio: ['ignore', 'ignore', 'inherit'],
  })
}

function unpack(specifier, folder) {
  mkdirSync(folder, { recursive: true })
  const run = (command, ...args) => execFileSync(command, args, { cwd: folder, encoding: 'utf8' }).trim()
  const archive = run('npm', 'pack', specifier, '--silent').split('\n').at(-1)
  run('tar', '-xzf', archive, '--strip-components=1', 'package/src', 'package/package.json')
  rmSync(join(folder, archive))
  const { dependencies, peerDependencies } = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'))
  return { ...peerDependencies, ...dependencies }
}

/** Most packages publish no stylesheet that builds alone. This has shadcn's colours and theirs, each with its own value. */
function stylesheetFor(root, kit) {
  const written = filesIn(join(root, 'src'), /\.css$/).map((path) => readFileSync(path, 'utf8'))
  const colors = new Set([...SHADCN_COLORS, ...(written.join('\n').match(/(?<=--color-)[\w-]+(?=:)/g) ?? [])])
  return `@import 'tailwindcss';
@import 'tw-animate-css';
${kit ? `@source './node_modules/${kit}/src';` : ''}
@custom-variant dark (&:is(.dark *));
@custom-variant data-horizontal (&:where([data-orientation='horizontal']));
@custom-variant data-vertical (&:where([data-orientation='vertical']));

@theme {
${[...colors].map((name, index) => `  --color-${name}: rgb(${index % 256} ${index >> 8} 99);`).join('\n')}
}
`
}

/** Makes a project of a package's `src` folder, with `app.css` as its stylesheet. Returns its folder. */
export function prepareApp({ name, version, paths = {}, kit }, folder) {
  const root = join(folder, name.replace('@', '').replace('/', '-'))
  if (existsSync(join(root, 'app.css'))) return root
  rmSync(root, { recursive: true, force: true })
  const own = unpack(`${name}@${version}`, root)
  const waitingKit = join(root, '.kit')
  const wanted = Object.entries({ ...(kit && unpack(`${kit}@${own[kit]}`, waitingKit)), ...own })
  install(root, { ...Object.fromEntries(wanted.filter(([name]) => DRAWS_ELEMENTS.test(name))), ...ALWAYS })
  if (kit) {
    cpSync(waitingKit, join(root, 'node_modules', kit), { recursive: true })
    rmSync(waitingKit, { recursive: true })
  }
  const aliases = Object.entries({ ...paths, '@/*': '*' }).map(([from, to]) => [from, [`./src/${to}`]])
  const compilerOptions = {
    strict: true,
    jsx: 'react-jsx',
    module: 'esnext',
    moduleResolution: 'bundler',
    paths: Object.fromEntries(aliases),
  }
  writeFileSync(join(root, 'tsconfig.json'), JSON.stringify({ compilerOptions, include: ['src'] }))
  writeFileSync(join(root, '.gitignore'), 'node_modules\npackage-lock.json\n')
  writeFileSync(join(root, 'app.css'), stylesheetFor(root, kit))
  return root
}

/** `only` is a comma-separated list of parts of names, or `tuned` or `held-out`. */
export function selectApps(only = '') {
  const words = only.split(',')
  return APPS.filter(
    ({ name, isHeldOut }) =>
      words.includes(isHeldOut ? 'held-out' : 'tuned') || words.some((word) => name.includes(word)),
  )
}
