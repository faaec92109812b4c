#!/usr/bin/env node
import { main } from './main.js'
import { handleStreamErrors } from './terminal.js'

handleStreamErrors()
process.exitCode = await main(process.argv.slice(2))
