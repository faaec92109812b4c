import fs from 'node:fs'
import { syncBuiltinESMExports } from 'node:module'
import { beforeEach } from 'vitest'

// Wine 8 reports success for a link that it does not make, so a test that needs one is skipped.
beforeEach(({ skip }) => {
  fs.symlinkSync = () => skip('Wine cannot make links.')
  syncBuiltinESMExports()
})
