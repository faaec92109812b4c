#!/usr/bin/env node
import { main } from './main.js'
import { handleStreamErrors } from './terminal.js'

handleStreamErrors()
// No top-level await: once bundled, a command's chunk may import this one, and each would wait for the other.
void main(process.argv.slice(2)).then((code) => {
  process.exitCode = code
})
