import type { Link } from '../program/export-table.js'
import { findExport, followLink, type Target } from '../program/links.js'
import type { Module } from '../program/module.js'
import { ts } from '../program/parser.js'
import type { Evaluator } from './evaluator.js'
import type { Frame } from './frame.js'
import { lazy } from './lazy.js'
import { member } from './members.js'
import { external, OPAQUE, OVER_BUDGET, structOf, type Value } from './value.js'

/** The names that a module exports, and whether those are all. */
function exportedNames(evaluator: Evaluator, origin: Module): [Set<string>, boolean] {
  const names = new Set<string>()
  const modules = new Set([origin])
  let isComplete = true
  for (const module of modules) {
    for (const name of module.exports.named.keys())
      if (name !== 'default' || module === origin) names.add(name)
    for (const specifier of module.exports.stars) {
      const path = evaluator.workspace.resolve(specifier, module)
      const inner = path === undefined ? undefined : evaluator.workspace.load(path)
      if (inner) modules.add(inner)
      else isComplete = false
    }
  }
  return [names, isComplete]
}

export function valueOfExport(evaluator: Evaluator, module: Module, name: string): Value {
  const target = findExport(evaluator.workspace, module, name)
  return target ? valueOfTarget(evaluator, target) : OPAQUE
}

function valueOfNamespace(evaluator: Evaluator, module: Module): Value {
  // `module.exports = …`, or JSON.
  if (!ts.isExternalModule(module.ast) && module.exports.named.has('default'))
    return valueOfExport(evaluator, module, 'default')
  const [names, isComplete] = exportedNames(evaluator, module)
  const fields = Array.from(
    names,
    (name) => [name, lazy(() => valueOfExport(evaluator, module, name))] as const,
  )
  return [structOf(fields, isComplete && names.size > 0 ? undefined : () => OPAQUE)]
}

function valueOfTarget(evaluator: Evaluator, target: Target): Value {
  if (target.kind === 'unopened') return OVER_BUDGET
  if (target.kind === 'external')
    return external({ specifier: target.specifier, name: target.name }, target.hasTypes)
  const frame = evaluator.frameOf(target.module)
  if (target.kind === 'namespace')
    return frame.remember(target.module, () => valueOfNamespace(evaluator, target.module))
  if (target.kind === 'member') return member(valueOfExport(evaluator, target.module, 'default'), target.name)
  const { node } = target
  if (ts.isFunctionDeclaration(node)) return [{ kind: 'function', node, frame }]
  if (!ts.isIdentifier(node)) return frame.remember(node.parent, () => evaluator.valueOfExported(node, frame))
  const binding = target.module.scopes.valueOf(node)
  return binding ? evaluator.valueOf(binding, frame) : OPAQUE
}

/** What an import, or a call of `require`, gives. */
export function valueOfLink(link: Link, { evaluator, module }: Frame): Value {
  return valueOfTarget(evaluator, followLink(evaluator.workspace, module, link))
}
