import type { CssNode } from '../css/ast.js'
import { transform } from '../css/walk.js'
import { rewriteCalls } from '../text/calls.js'
import { splitTopLevel, unquote } from '../text/split.js'

/** Not a path from the file: a scheme, a root, a fragment, a variable, or a bundler's alias such as `@/` or `~`. */
const STAYS = /^(?:$|[a-z][a-z\d+.-]*:|[/#@~$?{]|[\w-]+\()/i

const segmentsOf = (path: string): string[] =>
  path.split(/[\\/]/).filter((part) => part !== '' && part !== '.')

function rebase(url: string, from: string, to: string): string {
  const [, path = '', suffix = ''] = /^([^?#]*)([^]*)$/.exec(url) ?? []
  const target = segmentsOf(from)
  let folders = target.length
  for (const part of path.split('/')) {
    if (part === '..') folders = Math.min(folders, (target.pop(), target.length))
    else if (part !== '.') target.push(part)
  }
  const home = segmentsOf(to)
  let shared = 0
  while (shared < home.length && shared < target.length - 1 && home[shared] === target[shared]) shared++
  // Folder names are plain text, while the rest is a URL already.
  const parts = target.map((part, index) =>
    index < folders ? part.replace(/["'\\%#?\p{Cc}]/gu, percentEncode) : part,
  )
  const up = '../'.repeat(home.length - shared) || './'
  return up + parts.slice(shared).join('/') + suffix
}

const percentEncode = (char: string): string => (char === "'" ? '%27' : encodeURIComponent(char))

function rebaseValue(value: string, from: string, to: string): string {
  const rebaseToken = (token: string): string => {
    const url = unquote(token) ?? token
    if (STAYS.test(url)) return token
    const rebased = rebase(url, from, to)
    const quote = url === token ? (/(?<!\\)[\s()]/.test(rebased) ? '"' : '') : token.charAt(0)
    return `${quote}${rebased}${quote}`
  }
  const rebaseOption = (option: string): string => option.replace(/^(["']).*?\1/, rebaseToken)
  return rewriteCalls(value, (name, args) => {
    if (name.toLowerCase() === 'url') return `${name}(${rebaseToken(args.trim())})`
    if (!name.endsWith('image-set')) return undefined
    const options = splitTopLevel(args, ',').map((option) => rebaseOption(option.trim()))
    return `${name}(${options.join(', ')})`
  })
}

/** Keeps relative URLs pointing at the same files when their rules move from one folder to another. */
export function rebaseUrls(nodes: readonly CssNode[], from: string, to: string): readonly CssNode[] {
  if (from === to) return nodes
  return transform(nodes, (node) =>
    node.kind === 'declaration' && /url\(|image-set\(/i.test(node.value)
      ? [{ ...node, value: rebaseValue(node.value, from, to) }]
      : undefined,
  )
}
