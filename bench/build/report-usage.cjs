// Preloaded into each timed process. It reports CPU time and peak memory on descriptor 3.
const { existsSync, readFileSync, writeSync } = require('node:fs')

/** On Linux `maxRSS` starts from the parent's size, so the kernel's own mark is read where there is one. */
function peakKilobytes() {
  if (!existsSync('/proc/self/status')) return process.resourceUsage().maxRSS
  return Number(/VmHWM:\s*(\d+)/.exec(readFileSync('/proc/self/status', 'utf8'))[1])
}

if (require('node:worker_threads').isMainThread) {
  process.on('exit', () => {
    const { user, system } = process.cpuUsage()
    writeSync(3, JSON.stringify({ cpu: (user + system) / 1000, memory: peakKilobytes() / 1024 }))
  })
}
