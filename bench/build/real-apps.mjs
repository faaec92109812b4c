import { execFileSync } from 'node:child_process'
import { mkdirSync, rmSync } from 'node:fs'
import { join } from 'node:path'
import { writeScaffold } from './app.mjs'

/** Tailwind apps and kits that publish their sources to npm. Real code has habits that no generator thinks of. */
export const REAL_APPS = [
  '@rjsf/shadcn@6.11.1',
  'shadcn-admin-kit@1.0.7',
  '@daveyplate/better-auth-ui@3.4.0',
  'zudoku@0.76.0',
  '@vendure/dashboard@3.7.3',
  '@open-mercato/ui@0.8.0',
  '@coinbase/onchainkit@1.1.3',
  '@agent-native/core@0.133.3',
  '@marimo-team/frontend@0.24.2',
  '@medusajs/dashboard@2.21.2',
  // The apps below have guided no tuning. Keep it so.
  '@blocknote/shadcn@0.55.0',
  '@refinedev/devtools-ui@2.0.3',
  '@gram-ai/elements@1.42.2',
  '@dxos/react-ui@0.11.1',
  '@firecms/core@3.2.0',
]

/** Puts the `src` folder of a package into the generated apps' scaffold. Nothing of it is installed or run. */
export function fetchApp(root, specifier) {
  mkdirSync(root, { recursive: true })
  const run = (command, ...args) => execFileSync(command, args, { cwd: root, encoding: 'utf8' }).trim()
  const archive = run('npm', 'pack', specifier, '--silent')
  run('tar', '-xzf', archive, '--strip-components=1', 'package/src')
  rmSync(join(root, archive))
  writeScaffold(root)
}
