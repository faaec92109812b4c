/** The WCAG luminance of a colour token, as it resolves inside an element. */
function luminanceOf(token: string, scope: Element): number {
  const probe = scope.appendChild(document.createElement('i'))
  probe.style.color = `var(--color-${token})`
  // Painting a pixel has the browser convert from whatever colour space the token is in.
  const context = new OffscreenCanvas(1, 1).getContext('2d')
  if (!context) throw new Error('This browser has no 2D canvas.')
  context.fillStyle = getComputedStyle(probe).color
  probe.remove()
  context.fillRect(0, 0, 1, 1)
  const [red = 0, green = 0, blue = 0] = Array.from(context.getImageData(0, 0, 1, 1).data, (byte) =>
    byte <= 10 ? byte / 255 / 12.92 : ((byte / 255 + 0.055) / 1.055) ** 2.4,
  )
  return 0.2126 * red + 0.7152 * green + 0.0722 * blue
}

/** The WCAG contrast ratio of two colour tokens, from 1 to 21. */
export function contrastOf(foreground: string, background: string, scope: Element): number {
  const both = [luminanceOf(foreground, scope), luminanceOf(background, scope)]
  return (Math.max(...both) + 0.05) / (Math.min(...both) + 0.05)
}
