import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { __unstable__loadDesignSystem } from '@tailwindcss/node'
import { filesIn } from './apps.mjs'

/** What becomes of a peer's finding. The two in the middle are no faults, and are told without asking Windlass. */
export const VERDICTS = ['found', 'styled elsewhere', 'no utility', 'missed']

/** `.row` in a stylesheet or a string, and `classList.contains('row')`. */
const IN_STYLESHEET = /(?<=\.|@utility )[a-z][\w-]*/gi
const IN_SCRIPT =
  /(?<=(?:['"`&_>[]|['"`].*[ ,(])\.|\.contains\(['"])[a-z][\w-]*(?![\w(-])|(?<=\s\.)[a-z][\w-]*(?= ?\{)/gi

/** Each peer has its own words, and reports a conflict at both of its classes. */
function faultOf({ ruleId, file, line, endLine, message }) {
  const quoted = Array.from(message.matchAll(/(?<=^|\s)(["'])(\S+?)\1(?=[\s,]|$)/g), (match) => match[2])
  const place = { file, line, endLine }
  if (/conflicting|contradicting/.test(ruleId))
    return {
      ...place,
      code: 'conflicting-classes',
      names: quoted.slice(0, 2).sort((a, b) => a.localeCompare(b)),
    }
  if (/concatenated/.test(ruleId)) return { ...place, code: 'unbounded-class', names: [] }
  return { ...place, code: 'unknown-class', names: [/detected: (\S+)/.exec(message)?.[1] ?? quoted[0]] }
}

/** The peers' findings, each once, with a verdict. */
export async function sortFindings(root, theirs, ours) {
  const read = (path) => readFileSync(path, 'utf8')
  const system = await __unstable__loadDesignSystem(read(join(root, 'app.css')), { base: root })
  const utilities = system.getClassList().map(([name]) => name)
  // The peers read one stylesheet, and so take for unknown a class that another one styles or a script looks for.
  const selected = new Set(
    filesIn(join(root, 'src'), /\.(?:css|tsx?)$/).flatMap(
      (path) => read(path).match(path.endsWith('.css') ? IN_STYLESHEET : IN_SCRIPT) ?? [],
    ),
  )

  function verdictOf({ code, file, line, endLine, names }) {
    const isSame = (own) =>
      own.file === file &&
      own.line >= line &&
      own.line <= endLine &&
      (names.length === 0 ? own.code.startsWith('un') : own.code === code && names.includes(own.text))
    if (ours.some(isSame)) return 'found'
    const source = read(file)
      .split('\n')
      .slice(line - 1, endLine)
      .join('\n')
    if (code === 'unbounded-class') {
      // `row-${id}` could be a utility, and `item-${id}` could not.
      const starts = source.match(/[a-z][\w-]*(?=\$\{|['"] *\+)/g) ?? []
      return starts.some((start) => utilities.some((name) => name.startsWith(start)))
        ? 'missed'
        : 'no utility'
    }
    if (code !== 'unknown-class') return 'missed'
    if (selected.has(names[0]) || /^(?:group|peer)\b|^(?:dark|light)$/.test(names[0]))
      return 'styled elsewhere'
    const isVariable = !(source.match(/(["'`]).*?\1/gs) ?? []).some((string) => string.includes(names[0]))
    return (isVariable && /^\w+$/.test(names[0])) || /\.(?:test|spec)\./.test(file) ? 'no utility' : 'missed'
  }

  const keyOf = ({ file, line, names }) => `${file} ${line} ${names.join()}`
  const distinct = new Map(theirs.map(faultOf).map((fault) => [keyOf(fault), fault]))
  return Array.from(distinct.values(), (fault) => ({ ...fault, verdict: verdictOf(fault) }))
}
