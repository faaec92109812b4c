/** A block that is never closed runs to the end of the file, as it does in a browser. */
const STYLE_BLOCK = /<style\b([^<>]*)>([^]*?)(?:<\/style\s*>|$)/g

/** The CSS in each `<style>` of a page or a component. */
export function styleBlocksIn(text: string): string[] {
  return Array.from(text.matchAll(STYLE_BLOCK), ([, , css = '']) => css)
}

/** The blocks that the browser script compiles. */
export function liveBlocksIn(page: string): string[] {
  return Array.from(page.matchAll(STYLE_BLOCK)).flatMap(([, attributes = '', css = '']) =>
    /\btype=["']?text\/(?:tailwindcss|windlass)\b/i.test(attributes) ? css : [],
  )
}
