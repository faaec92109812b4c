import { join } from 'node:path'
import type { DesignSystem } from '../../core/design-system.js'
import type { ClientRecipe, Mention } from '../../extract/analysis.js'
import { isRecord, readJsonObject } from '../../io/json.js'
import type { Finding } from '../finding.js'

const SERVER_COMPONENTS = /^(?:next|waku|rwsdk)$|^react-server-|[/-]rsc$/

/**
 * To a Server Component, each export of a `"use client"` module is only a reference. Copied components
 * often have such an export, so an app hears of it only where it can do harm. A library cannot know.
 */
export function findClientRecipes(recipes: readonly ClientRecipe[], root: string): Finding[] {
  const manifest = readJsonObject(join(root, 'package.json')) ?? {}
  const packages = [manifest.dependencies, manifest.devDependencies].filter(isRecord).flatMap(Object.keys)
  const hasServer = packages.some((name) => SERVER_COMPONENTS.test(name))
  const isApp = manifest.private === true && (hasServer || packages.includes('vite'))
  const harmful = recipes.filter(({ mayRunOnServer }) => !isApp || (hasServer && mayRunOnServer))
  return harmful.map((at) => ({
    code: 'client-recipe',
    severity: 'warning',
    message: `The recipe \`${at.text}\` is exported from a "use client" module, so a Server Component cannot call it.`,
    hint: 'Move it to a module without the directive. A recipe needs none.',
    at,
  }))
}

/** A responsive prop works through marked forms of its classes, which only utilities have. */
export function findUnresponsiveClasses(varying: readonly Mention[], system: DesignSystem): Finding[] {
  return varying
    .filter(({ text }) => system.rulesFor(text).length === 0)
    .map((at) => ({
      code: 'unresponsive-class',
      severity: 'warning',
      message: `\`${at.text}\` is not a utility, so it is lost when its variant is given a responsive value.`,
      hint: 'Define it with `@utility`, or move it out of the responsive variant.',
      at,
    }))
}
