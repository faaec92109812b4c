#!/usr/bin/env node
import { setFlagsFromString } from 'node:v8'
import { main } from './main.js'
import { handleStreamErrors } from './terminal.js'

// On Node 20 a quarter of a build's processor time goes to optimising code that then hardly runs.
// Later versions of V8 have other tiers, and other flags.
if (process.versions.v8.startsWith('11.3.'))
  setFlagsFromString('--interrupt-budget=500000 --max-inlined-bytecode-size-cumulative=200')

handleStreamErrors()
// No top-level await: once bundled, a command's chunk may import this one, and each would wait for the other.
void main(process.argv.slice(2)).then((code) => {
  process.exitCode = code
})
