// The file that the bundlers are pointed to. webpack follows a loader's imports to key its cache, and
// warns when it comes to the one that loads a user's config. It does not follow a `require`.

import { createRequire } from 'node:module'
import type * as ThemeLoader from './theme-loader.js'

export default (createRequire(import.meta.url)('./theme-loader.js') as typeof ThemeLoader).bindToTheme
