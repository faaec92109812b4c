import type { Frame } from '../evaluate/frame.js'
import { valueOfExport } from '../evaluate/imports.js'
import { allItems, valuesOf } from '../evaluate/members.js'
import { evaluateList, evaluateProps, evaluateTag } from '../evaluate/objects.js'
import { shapeOf } from '../evaluate/text.js'
import { is, only, type Atom, type Lazy, type Value } from '../evaluate/value.js'
import { usesOfExport } from '../program/links.js'
import { calleeOf } from '../program/syntax.js'
import { fragmentShapes, wordsOf } from '../shape/shape.js'
import { hasClassText, type Inquiry } from './inquiry.js'
import type { Survey } from './survey.js'

/**
 * The filter picks a script by its own text. A script that only receives `'bg-'` or `` `bg-${hue}` ``
 * from another shows nothing, so the script that hands it over has to name it.
 */

export function isFragment(text: string, { workspace }: Inquiry): boolean {
  return fragmentShapes(shapeOf(text)).some(
    (shape) => workspace.facts.mayBeClass(shape) && /[a-z\d]/.test(shape),
  )
}

/** Whether anything in the value is a fragment, an unbounded class, or the config of a responsive recipe. */
function holdsLooseEnd(value: Value, inquiry: Inquiry): boolean {
  const atoms = new Set<Atom>(value)
  for (const atom of atoms) {
    let inner: Value = []
    if (typeof atom === 'string') {
      if (isFragment(atom, inquiry) || inquiry.gapsIn(wordsOf(atom)).some(hasClassText)) return true
    } else if (is(atom, 'array')) inner = allItems(atom)
    else if (is(atom, 'function')) inner = inquiry.wide.resultOf(atom.node, atom.frame)
    else if (is(atom, 'object')) {
      if (atom.fields.has('responsive') && !atom.isDeclared) return true
      inner = [...atom.fields.keys(), ...valuesOf(atom)]
    }
    if (!inquiry.wide.spend(5)) return false
    for (const part of inner) atoms.add(part)
  }
  return false
}

function importersOfLooseEnds(inquiry: Inquiry): string[] {
  const { module, workspace, wide } = inquiry
  return [...module.exports.named.keys()]
    .filter((name) => wide.ask(module, () => holdsLooseEnd(valueOfExport(wide, module, name), inquiry)))
    .flatMap((name) => usesOfExport(workspace, module, name).uses)
    .map((use) => use.module.path)
}

function calleesOfLooseEnds({ calls, elements }: Survey, inquiry: Inquiry): string[] {
  const { module, wide } = inquiry
  const receiversOf = (callee: Value, given: Lazy): string[] => {
    const paths = only(callee, 'function').map((target) => target.frame.module.path)
    const others = paths.filter((path) => path !== module.path)
    return others.length > 0 && holdsLooseEnd(given(), inquiry) ? others : []
  }
  const ask = (question: (frame: Frame) => string[]): string[] => wide.ask(module, question)
  return [
    ...calls.flatMap((call) =>
      ask((frame) =>
        receiversOf(frame.evaluate(calleeOf(call)), () => [evaluateList(call.arguments, frame)]),
      ),
    ),
    ...elements.flatMap((element) =>
      ask((frame) => receiversOf(evaluateTag(element, frame), () => evaluateProps(element, frame))),
    ),
  ]
}

/** The scripts that this one hands a loose end, by an export or as an argument. */
export function findReceivers(survey: Survey, inquiry: Inquiry): string[] {
  const paths = new Set([...importersOfLooseEnds(inquiry), ...calleesOfLooseEnds(survey, inquiry)])
  return [...paths].sort()
}
