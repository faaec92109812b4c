import { validators } from 'tailwind-merge'

function valueShape(value: string): string {
  if (/^\d+$/.test(value)) return '<integer>'
  if (/^[\d.]+$/.test(value)) return '<number>'
  if (/^[\d.]+%$/.test(value)) return '<percentage>'
  if (/^[\d./]+$/.test(value)) return '<ratio>'
  if (/^.color:|^\[(#|(rgb|hsl|hwb|(ok)?l(ab|ch)|color)[\w-]*\()/.test(value)) return '[color]'
  if (/^.family-name:/.test(value)) return '[family-name]'
  if (validators.isArbitraryNumber(value)) return '[number]'
  if (validators.isArbitraryImage(value) || validators.isArbitraryVariableImage(value)) return '[image]'
  if (validators.isArbitraryShadow(value)) return '[shadow]'
  if (validators.isArbitraryLength(value) || validators.isArbitraryVariableLength(value)) return '[length]'
  return '[*]'
}

/** The name under which classes with an open value are listed: `tilt-3` is a `tilt-<integer>`. */
export function classShape(className: string): string {
  const [, root, value] = /^([^[(]+-)([\d.][\d./%]*|[[(].*[\])])$/.exec(className) ?? []
  return root && value ? root + valueShape(value) : className
}

/** The shapes that `[any]` stands for. */
export const ARBITRARY_SHAPES = [
  '[color]',
  '[family-name]',
  '[number]',
  '[image]',
  '[shadow]',
  '[length]',
  '[*]',
]

/** The names that one entry of a list stands for: `tilt-{left,[any]}` is `tilt-left`, `tilt-[color]` and so on. */
export function expandNames(entry: string): string[] {
  const [, root, values] = /^(.+-)\{(.+,.+)\}$/.exec(entry) ?? []
  const names = root && values ? values.split(',').map((value) => root + value) : [entry]
  return names.flatMap((name) =>
    name.endsWith('-[any]') ? ARBITRARY_SHAPES.map((shape) => name.replace(/\[any]$/, shape)) : name,
  )
}
