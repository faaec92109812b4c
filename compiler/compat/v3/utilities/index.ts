import { box } from './box.js'
import type { Table } from './builders.js'
import { container } from './container.js'
import { effects } from './effects.js'
import { flow } from './flow.js'
import { motion } from './motion.js'
import { surface } from './surface.js'
import { text } from './text.js'

export const CORE_COMPONENTS: Table = { container }

/** In cascade order: each overrides those before it. */
export const CORE_UTILITIES: Table = { ...box, ...motion, ...flow, ...surface, ...text, ...effects }

export const CORE_PLUGINS = ['preflight', ...Object.keys(CORE_COMPONENTS), ...Object.keys(CORE_UTILITIES)]
