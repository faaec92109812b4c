// Edits package.json as text, so that its layout stays.

import { ts } from 'ts-morph'
import { appendItems, parseJsonObject, propertyOf } from '../init/syntax.js'
import { isRecord } from '../io/json.js'
import type { Draft } from './draft.js'
import { type Edit, removeItems } from './edits.js'

export type Group = 'dependencies' | 'devDependencies'

/** The line break and indentation before a property, or what stands there in a file of one line. */
const spaceBefore = (node: ts.Node): string => node.getFullText().slice(0, node.getLeadingTriviaWidth())

export class ManifestEditor {
  constructor(
    private readonly path: string,
    private readonly draft: Draft,
  ) {}

  #group(name: Group): ts.ObjectLiteralExpression | undefined {
    const manifest = parseJsonObject(this.draft.text(this.path))
    const group = manifest && propertyOf(manifest, name)
    return group && ts.isObjectLiteralExpression(group) ? group : undefined
  }

  rangeOf(name: string, group: Group): string | undefined {
    const listed: unknown = JSON.parse(this.#group(group)?.getText() ?? '{}')
    return isRecord(listed) && typeof listed[name] === 'string' ? listed[name] : undefined
  }

  #insertion(name: string, range: string, groupName: Group): Edit[] {
    const manifest = parseJsonObject(this.draft.text(this.path))
    if (!manifest) return []
    const entry = `"${name}": ${JSON.stringify(range)}`
    const group = this.#group(groupName)
    const next = group?.properties.find((property) => (property.name?.getText() ?? '') > `"${name}"`)
    if (next) return [{ at: next.getStart(), text: `${entry},${spaceBefore(next)}` }]
    if (group?.properties.length) return [appendItems(group, [entry])]
    const outer = manifest.properties[0] ? spaceBefore(manifest.properties[0]) : ''
    const body = `{${outer}${outer.replace(/^\s*\n/, '')}${entry}${outer}}`
    if (group) return [{ at: group.getStart(), end: group.end, text: body }]
    return [appendItems(manifest, [`"${groupName}": ${body}`])]
  }

  /** In alphabetical order, as package managers keep them. */
  add(name: string, range: string, group: Group, reason: string): void {
    this.draft.edit(this.path, reason, this.#insertion(name, range, group))
  }

  remove(name: string, groupName: Group, reason: string): void {
    const group = this.#group(groupName)
    const entry = group && propertyOf(group, name)?.parent
    if (!entry) return
    const isOnly = group.properties.length === 1
    const edits = isOnly
      ? [{ at: group.getStart(), end: group.end, text: '{}' }]
      : removeItems(group.properties, [entry])
    this.draft.edit(this.path, reason, edits)
  }

  move(name: string, from: Group, to: Group, reason: string): void {
    const range = this.rangeOf(name, from)
    if (range === undefined) return
    this.remove(name, from, reason)
    if (this.rangeOf(name, to) === undefined) this.add(name, range, to, reason)
  }
}
