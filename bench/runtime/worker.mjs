// node worker.mjs <library> <scenario>: prints the nanoseconds of one operation, or null.

import { LIBRARIES } from './libraries.mjs'
import { SCENARIOS } from './scenarios.mjs'
import { timeOperation } from './timing.mjs'

const [library, scenario] = process.argv.slice(2)
const { count, prepare } = SCENARIOS[scenario]
const operation = prepare(await LIBRARIES[library]())
console.log(operation ? timeOperation(operation, count) : null)
