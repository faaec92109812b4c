/** Whether a file is a CSS module, or a component whose `<style>` block is being compiled. */
export function isScoped(file: string): boolean {
  return /\.(?:module\.\w+|vue|svelte|astro)$/.test(file)
}
