const BATCHES = 5

function timeBatch(operation, from, count) {
  let sum = 0
  const [start, cpuStart] = [process.hrtime.bigint(), process.cpuUsage()]
  // Using the results keeps the engine from skipping the calls.
  for (let n = from; n < from + count; n++) sum += operation(n).length
  const elapsed = Number(process.hrtime.bigint() - start)
  const { user, system } = process.cpuUsage(cpuStart)
  // Wall time also counts other processes, and CPU time the engine's helper threads.
  return sum < 0 ? NaN : Math.min(elapsed, (user + system) * 1000) / count
}

function timeBatches(operation, count) {
  const batches = count === 1 ? 1 : BATCHES
  return Array.from({ length: batches }, (_, batch) => timeBatch(operation, batch * count, count))
}

/** The nanoseconds of one operation, in the batch least disturbed by warm-up and by other processes. */
export const timeOperation = (operation, count) => Math.min(...timeBatches(operation, count))

/** The mean after warm-up. The best batch would leave out what a cache costs when it starts afresh. */
export function meanTime(operation, count) {
  const [first, ...rest] = timeBatches(operation, count)
  return rest.length > 0 ? rest.reduce((sum, time) => sum + time) / rest.length : first
}
