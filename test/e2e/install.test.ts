import { inject, it } from 'vitest'
import { expectWorkingInstall } from '../support/fresh-install.js'

it('installed from the packed tarball, it resolves a recipe and builds CSS for a computed class', async () => {
  await expectWorkingInstall(inject('tarball'))
})
