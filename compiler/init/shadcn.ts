// The shadcn CLI stops unless package.json lists `tailwindcss` and a stylesheet holds the text of its import.

import { ts } from 'ts-morph'
import type { ProjectFolder } from './folder.js'
import { advice, type Insertion, type Step } from './steps.js'
import { appendItems, parseJsonObject, propertyOf } from './syntax.js'

export const SHADCN_COMMENT = '/* In place of @import "tailwindcss", which the shadcn CLI looks for. */'

const DEPENDENCY = '"tailwindcss": "^4.3.0"'

export const mayUseShadcn = (folder: ProjectFolder): boolean =>
  folder.dependsOn('react') && (folder.dependsOn('vite') || folder.dependsOn('next'))

function addDependency(text: string): Insertion[] | undefined {
  const manifest = parseJsonObject(text)
  const group = manifest && propertyOf(manifest, 'devDependencies')
  if (!group) return manifest && [appendItems(manifest, [`"devDependencies": { ${DEPENDENCY} }`])]
  return ts.isObjectLiteralExpression(group) ? [appendItems(group, [DEPENDENCY])] : undefined
}

/** Lists `tailwindcss` for the tools, in a project whose stylesheet has the comment or is about to get it. */
export function planShadcn(
  folder: ProjectFolder,
  stylesheet: { readonly path: string; readonly steps: readonly Step[] },
): Step[] {
  const planned = stylesheet.steps.map((step) => (step.kind === 'insert' ? step.after : step.text))
  const hasComment = [folder.read(stylesheet.path), ...planned].some((css) => css.includes(SHADCN_COMMENT))
  if (!hasComment || folder.dependsOn('tailwindcss')) return []
  return [
    folder.insert('package.json', `add ${DEPENDENCY} to \`devDependencies\`.`, addDependency),
    advice(
      `Run \`${folder.installCommand()}\`. \`tailwindcss\` builds nothing: it is there for the shadcn CLI, Prettier's plugin and IntelliSense.`,
    ),
  ]
}
