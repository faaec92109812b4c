/**
 * Whether a stylesheet is for one element of someone else's page. Plain CSS is then compiled too: left alone it
 * would style that page, and lose to the scope's reset. A `<style>` block of an HTML file is the page's own.
 */
export function sharesPage(scope: unknown, file: string): boolean {
  return typeof scope === 'string' && scope.trim() !== ':host' && !file.endsWith('.html')
}
