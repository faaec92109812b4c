import { HUES, NOUNS, PROSE, VERBS } from './vocabulary.mjs'

export const capitalize = (word) => word[0].toUpperCase() + word.slice(1)

const FIELD_ENDINGS = ['Id', 'Name', 'Count', 'Url', 'Status', 'Total', 'Date', 'Limit', 'Key', 'Note']

const field = (random) =>
  random.favor(NOUNS) +
  (random.chance(0.3) ? capitalize(random.pick(NOUNS)) : '') +
  random.favor(FIELD_ENDINGS)

const sentence = (random) =>
  capitalize(random.times(4, 11, () => random.favor(random.chance(0.75) ? PROSE : NOUNS)).join(' '))

/** Markup in the shapes that real components have. None of these templates computes a class. */
function element({ random, classes, imports, fields }) {
  const list = (low = 2, high = 7) =>
    [...new Set(random.times(low, high, () => random.favor(classes)))].join(' ')
  const noun = random.favor(NOUNS)
  const value = `data.${random.pick(fields)}`
  const shapes = [
    () => `<p className="${list()}">${sentence(random)}.</p>`,
    () => `<div className="${list()}">\n  <span className="${list(1, 4)}">{${value}}</span>\n</div>`,
    () => `<${random.pick(imports)?.name ?? 'Fragment'} key={${value}} data={data} onChange={onChange} />`,
    () =>
      `<button\n  type="button"\n  className={cn('${list()}', isOpen && '${list(1, 2)}')}\n  onClick={() => setOpen(!isOpen)}\n>\n  {t('${noun}.${random.pick(VERBS)}_${random.pick(NOUNS)}')}\n</button>`,
    () =>
      `<a href={\`/${noun}s/\${data.id}?tab=${random.pick(NOUNS)}\`} className="${list()}">\n  {${value}}\n</a>`,
    () => `<h2 id={\`${noun}-\${data.id}-title\`} className="${list()}">${sentence(random)}</h2>`,
    () =>
      `{data.items.map((item, index) => (\n  <li key={\`row-\${index}\`} className="${list()}">{item}</li>\n))}`,
    () => `<span className={\`${list(1, 3)} \${isOpen ? '${list(1, 2)}' : '${list(1, 2)}'}\`} />`,
    () =>
      `<input\n  name="${field(random)}"\n  data-testid={'${noun}-' + data.id}\n  className="${list(5, 12)}"\n/>`,
    () => `<div className="${list()}" style={{ width: \`\${${value}}px\` }} aria-hidden="true" />`,
    () =>
      `<svg viewBox="0 0 24 24" className="${list(1, 2)}">\n  <path d="M${random.times(8, 20, () => random.between(0, 2400) / 100).join(' ')}z" />\n</svg>`,
  ]
  return (random.chance(0.5) ? random.favor(shapes) : random.pick(shapes))().replace(/^/gm, '      ')
}

/** A class from a prop's type, from a local table, or from a constant in another file. */
function computedClass(random, name) {
  const hues = random.times(2, 4, () => `'${random.pick(HUES)}'`)
  return random.pick([
    `export function ${name}Dot({ hue }: { hue: ${hues.join(' | ')} }) {\n  return <i className={\`size-2 bg-\${hue}-500\`} />\n}`,
    `const HUES = [${hues.join(', ')}]\nexport const ${name}Legend = () => HUES.map((hue) => <i key={hue} className={\`text-\${hue}-700\`} />)`,
    `import { GUTTER, type Tone } from '@/lib/tokens'\nexport function ${name}Frame({ tone }: { tone: Tone }) {\n  return <div className={\`px-\${GUTTER} border-\${tone}-300\`} />\n}`,
  ])
}

function variants(random, classes) {
  const list = () => random.times(2, 6, () => random.favor(classes)).join(' ')
  return `const styles = cva('${list()}', {
  variants: {
    tone: { solid: '${list()}', ghost: '${list()}' },
    size: { sm: '${list()}', lg: '${list()}' },
  },
  defaultVariants: { tone: 'solid', size: 'sm' },
})`
}

export function componentSource({ random, classes, name, imports, computes }) {
  const fields = [...new Set(random.times(4, 9, () => field(random)))]
  const hasVariants = random.chance(0.15)
  const elements = random.times(8, 36, () => element({ random, classes, imports, fields }))
  return `import { Fragment, useEffect, useState } from 'react'
import { useTranslation } from 'react-i18next'
${hasVariants ? "import { cva } from 'class-variance-authority'\n" : ''}import { cn } from '@/lib/cn'
${imports.map((module) => `import { ${module.name} } from '@/${module.path}'`).join('\n')}

export interface ${name}Props {
  data: {
    id: string
    items: string[]
${fields.map((key) => `    ${key}${random.pick([': string', ': number', '?: string | null'])}`).join('\n')}
  }
  className?: string
  onChange?: (id: string) => void
}
${hasVariants ? `\n${variants(random, classes)}\n` : ''}
/** ${sentence(random)}. */
export function ${name}({ data, className, onChange }: ${name}Props) {
  const { t } = useTranslation()
  const [isOpen, setOpen] = useState(false)

  useEffect(() => {
    if (isOpen) onChange?.(data.id)
  }, [data.id, isOpen, onChange])

  return (
    <section className={cn(${hasVariants ? 'styles()' : `'${random.favor(classes)}'`}, className)}>
${elements.join('\n')}
    </section>
  )
}
${computes ? `\n${computedClass(computes, name)}\n` : ''}`
}

function request(random) {
  const noun = random.pick(NOUNS)
  const name = random.pick(VERBS) + capitalize(noun) + capitalize(field(random))
  const key = field(random)
  return `// ${sentence(random)}.
export async function ${name}(id: string, ${key}: number): Promise<string> {
  const response = await fetch(\`\${API_URL}/v1/${noun}s/\${id}?limit=\${${key}}\`, {
    method: '${random.favor(['GET', 'POST', 'PATCH', 'DELETE'])}',
    headers: { 'content-type': 'application/json', 'x-request-id': \`${noun}-\${Date.now()}\` },
  })
  if (!response.ok) throw new Error('${sentence(random)}: ' + response.status)
  const rows: { ${field(random)}: string }[] = await response.json()
  return rows.map((row) => Object.values(row).join(', ').replace(/\\s+/g, ' ')).join('\\n')
}`
}

/** A module with no markup, as a third of an app's files are. */
export function serviceSource(random) {
  return `import { API_URL } from '@/lib/config'\n\n${random.times(3, 10, () => request(random)).join('\n\n')}\n`
}
