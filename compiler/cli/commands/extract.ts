import { listClasses, type ExtractResult } from '../../check/extract.js'
import { inspectProject } from '../../check/inspect.js'
import { tailwindSafelist } from '../../check/tailwind-safelist.js'
import { explainExtraction } from '../../check/why.js'
import { showPath } from '../../io/show-path.js'
import { defineCommand, UsageError } from '../command.js'
import { PROJECT_FLAGS, projectOptionsOf } from '../project-flags.js'
import { report } from '../report.js'

const WIDEST_NAME = 32
const PLACES_SHOWN = 3

/** A line for each class: its name, then its first places. */
function asTable({ classes, sources }: ExtractResult): string {
  const width = Math.min(
    WIDEST_NAME,
    classes.reduce((widest, name) => Math.max(widest, name.length), 0),
  )
  const lines = classes.map((name) => {
    const places = sources[name] ?? []
    const shown = places
      .slice(0, PLACES_SHOWN)
      .map(({ file, line, column }) => `${showPath(file)}:${line}:${column}`)
    if (places.length > PLACES_SHOWN) shown.push(`and ${places.length - PLACES_SHOWN} more`)
    return `${name.padEnd(width)}  ${shown.join('  ') || '@source inline(…)'}\n`
  })
  return lines.join('')
}

export const command = defineCommand({
  usage: 'extract [-i app.css] [--json | --css | --why FILE[:LINE]]',
  flags: {
    ...PROJECT_FLAGS,
    json: { type: 'boolean', description: 'Print { classes, sources, diagnostics } as JSON' },
    css: { type: 'boolean', description: 'Print @source inline(…) lines for a Tailwind build' },
    why: {
      type: 'string',
      value: 'file[:line]',
      description: 'Say what is evaluated there, and why evaluation stops',
    },
  },
  async run({ flags }) {
    if ([flags.json, flags.css, flags.why].filter(Boolean).length > 1)
      throw new UsageError('Choose one of `--json`, `--css` and `--why`.')
    if (flags.why !== undefined) {
      // A place may be pasted from a warning, column and all.
      const [, path = '', line] = /^(.*?)(?::(\d+)(?::\d+)?)?$/s.exec(flags.why) ?? []
      process.stdout.write(
        await explainExtraction(
          path,
          line === undefined ? line : Number(line),
          await projectOptionsOf(flags),
        ),
      )
      return 0
    }
    const inspected = await inspectProject(await projectOptionsOf(flags))
    const result = listClasses(inspected)
    report(result.diagnostics)
    if (flags.json) process.stdout.write(`${JSON.stringify(result, undefined, 2)}\n`)
    else if (flags.css)
      process.stdout.write(tailwindSafelist(result.classes, inspected.project.compiler.designSystem))
    else process.stdout.write(asTable(result))
    return 0
  },
})
