// node worker.mjs <library> <scenario>: prints the nanoseconds of one operation, or null.

import { LIBRARIES } from './libraries.mjs'
import { SCENARIOS } from './scenarios.mjs'

const BATCHES = 5
const [library, scenario] = process.argv.slice(2)
const { count, prepare } = SCENARIOS[scenario]
const operation = prepare(await LIBRARIES[library]())

function timeBatch(batch) {
  let length = 0
  const [start, cpuStart] = [process.hrtime.bigint(), process.cpuUsage()]
  // Using the results keeps the engine from skipping the calls.
  for (let n = batch * count; n < (batch + 1) * count; n++) length += operation(n).length
  const elapsed = Number(process.hrtime.bigint() - start)
  const { user, system } = process.cpuUsage(cpuStart)
  // Wall time also counts other processes, and CPU time the engine's helper threads.
  return length < 0 ? NaN : Math.min(elapsed, (user + system) * 1000) / count
}

// The fastest batch is the one least disturbed by warm-up and by other processes.
const batches = operation
  ? Array.from({ length: count === 1 ? 1 : BATCHES }, (_, batch) => timeBatch(batch))
  : []
console.log(operation ? Math.min(...batches) : null)
