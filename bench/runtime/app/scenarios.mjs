// A scenario takes a function that loads its bundle, and the app's class lists. It returns the operation to time.

import { createRandom } from '../../build/random.mjs'

const CALLS = 20_000

/** A string that is put together from parts is copied into one when it is first read, as a page would read it. */
const read = (classes) => (classes.charCodeAt(classes.length >> 1) >= 0 ? classes : '')

/** Calls `cn` with arguments that are made beforehand, enough for every batch. */
function withArguments(makeArguments) {
  return (load, lists) => {
    const { cn } = load()
    const random = createRandom(1)
    const pick = () => random.pick(lists)
    const calls = Array.from({ length: CALLS * 5 }, (_, n) => makeArguments(pick, n).map(read))
    return (n) => read(cn(...calls[n]))
  }
}

const firstCall = (cn, lists) => read(cn(lists[0], lists[1], 'px-2'))

export const SCENARIOS = {
  'new arguments: the app’s lists in a new combination': {
    bundle: 'cn',
    count: CALLS,
    prepare: withArguments((pick) => [pick(), pick(), pick()]),
  },
  'new arguments: one list is new, its classes are not': {
    bundle: 'cn',
    count: CALLS,
    prepare: withArguments((pick) => [pick(), `${pick()} ${pick()} ${pick()}`]),
  },
  'new arguments: a class that no build saw': {
    bundle: 'cn',
    count: CALLS,
    prepare: withArguments((pick, n) => [pick(), pick(), `w-[${n}px]`]),
  },
  'first call in a process': {
    bundle: 'cn',
    count: 1,
    prepare(load, lists) {
      const { cn } = load()
      return () => firstCall(cn, lists)
    },
  },
  'loading the module, and the first call': {
    bundle: 'cn',
    count: 1,
    prepare: (load, lists) => () => firstCall(load().cn, lists),
  },
  'server rendering of 1,000 components, the first time': {
    bundle: 'page',
    count: 1,
    prepare: (load) => load().render,
  },
  'server rendering of 1,000 components, again': {
    bundle: 'page',
    count: 100,
    prepare: (load) => load().render,
  },
}
