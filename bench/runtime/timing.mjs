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

/** The nanoseconds of one operation, in the batch least disturbed by warm-up and by other processes. */
export function timeOperation(operation, count) {
  const batches = count === 1 ? 1 : BATCHES
  return Math.min(
    ...Array.from({ length: batches }, (_, batch) => timeBatch(operation, batch * count, count)),
  )
}
