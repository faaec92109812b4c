// node worker.mjs <scenario> <bundle> <lists.json>: prints the nanoseconds of one operation.

import { createRequire } from 'node:module'
import { meanTime } from '../timing.mjs'
import { SCENARIOS } from './scenarios.mjs'

const require = createRequire(import.meta.url)
const [scenario, bundle, lists] = process.argv.slice(2)
const { count, prepare } = SCENARIOS[scenario]
console.log(
  meanTime(
    prepare(() => require(bundle), require(lists)),
    count,
  ),
)
