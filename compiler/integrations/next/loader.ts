// The file that the bundlers are pointed to. webpack follows a loader's imports to key its cache, and
// warns when it comes to the one that loads a user's config. It does not follow a `require`.

import { createRequire } from 'node:module'
import { catchingLateSaves } from '../shared/late-saves.js'
import type * as ThemeLoader from './theme-loader.js'

const { bindToTheme } = createRequire(import.meta.url)('./theme-loader.js') as typeof ThemeLoader

export default catchingLateSaves(bindToTheme) as typeof bindToTheme
