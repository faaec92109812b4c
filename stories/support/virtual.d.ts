// Served by .storybook/design-system-plugin.ts.

declare module 'virtual:foundations' {
  const foundations: import('./foundations.js').Foundations
  export default foundations
}

declare module 'virtual:utilities' {
  const utilities: readonly (readonly [name: string, css: string])[]
  export default utilities
}
