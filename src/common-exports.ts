// The exports of `windlass` that are the same under every theme. Under Next.js a theme's module takes the
// place of index.ts, and exports these as well.

export { type ClassValue, clsx as cx } from 'clsx'
export type { Styles } from './bind-styles.js'
export { createStyles, type StylesConfig } from './create-styles.js'
