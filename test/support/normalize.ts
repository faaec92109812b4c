import { Features, transform } from 'lightningcss'
import { type Container, parse } from 'postcss'

/** Spacing and quotes that Lightning CSS leaves alone, in custom properties and in what it cannot parse. */
function compact(text: string) {
  return text
    .replace(
      /"(?:[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'|\\.|\s*([,/])\s*|(\()\s+|\s+(\))|\s+/g,
      (match, ...marks) => {
        if (/^["'\\]/.test(match)) return match
        return marks[0] ?? marks[1] ?? marks[2] ?? ' '
      },
    )
    .trim()
}

function listRules(container: Container, path: string[], rules: string[], bySelector: boolean) {
  let declarations: string[] = []
  const flush = () => {
    if (declarations.length > 0) rules.push(`${path.join(' » ')} { ${declarations.join('; ')} }`)
    declarations = []
  }
  for (const node of container.nodes ?? []) {
    if (node.type === 'decl')
      declarations.push(`${node.prop}: ${compact(node.value)}${node.important ? ' !important' : ''}`)
    if (node.type !== 'rule' && node.type !== 'atrule') continue
    flush()
    const head = compact(node.type === 'rule' ? node.selector : `@${node.name} ${node.params}`)
    const heads = bySelector && node.type === 'rule' ? node.selectors.map(compact) : [head]
    if (!node.nodes) rules.push([...path, head].join(' » '))
    else for (const one of heads) listRules(node, [...path, one], rules, bySelector)
  }
  flush()
  return rules
}

/** A line for each rule, in order, with the at-rules around it. No rewriting but white space. */
export function rulesAsWritten(css: string) {
  return listRules(parse(css), [], [], false)
}

function lower(css: string) {
  const options = { filename: 'app.css', include: Features.Nesting, errorRecovery: true }
  return transform({ ...options, code: Buffer.from(css) }).code.toString()
}

/** The same after Lightning CSS has resolved nesting, a line for each selector. It runs twice, since neighbours merge only once they are flat. */
export function normalizedRules(css: string) {
  // What is left of a selector that no browser accepts, such as `:where(> p)`.
  return listRules(parse(lower(lower(css))), [], [], true).filter((rule) => !/:(is|where|has)\(\)/.test(rule))
}
