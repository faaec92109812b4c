const OUR_SYNTAX =
  /@(?:import|reference|theme|tailwind|apply|utility|variant|custom-variant|source|config|plugin|screen)\b|(?<![\w-])(?:(?:--)?theme|--spacing|--alpha|screen)\(/

/** `false` when the text surely holds nothing for us, so that it can pass without being parsed. */
export function mayUseWindlass(css: string): boolean {
  return OUR_SYNTAX.test(css)
}
