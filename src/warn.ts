// Bundlers replace `process.env.NODE_ENV`; a page that loads the module directly has no `process`.
declare const process: { env: { NODE_ENV?: string } }

export function warn(message: string): void {
  try {
    if (process.env.NODE_ENV !== 'production') console.warn(`[windlass] ${message}`)
  } catch {
    // Without a bundler nothing says that this is development.
  }
}
