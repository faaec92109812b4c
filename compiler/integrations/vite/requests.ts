/** Stylesheets that are compiled before Vite reads them: `app.css?inline`, `App.vue?vue&type=style&lang.css`. */
export const PLAIN_CSS = /\.(?:css|pcss|postcss)(?:$|[?&])/
/** Those that are compiled after Vite has made CSS of them. */
export const PREPROCESSED_CSS = /\.(?:scss|sass|less|styl|stylus|sss)(?:$|[?&])/

/** With these the module is no stylesheet, and an attribute holds no rules. */
const NOT_A_STYLESHEET = /[?&](?:raw|url|worker|sharedworker|commonjs-proxy|style-attr)\b/

export const fileOf = (id: string): string => id.replace(/\?.*$/s, '')

export function isStylesheet(id: string, language: RegExp): boolean {
  return language.test(id) && !NOT_A_STYLESHEET.test(id)
}

/** Whether the stylesheet is a `<style>` block of a component or a page, rather than a file. */
export function isStyleBlock(id: string): boolean {
  const file = fileOf(id)
  return !PLAIN_CSS.test(file) && !PREPROCESSED_CSS.test(file)
}
