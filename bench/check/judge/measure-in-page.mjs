// Playwright sends each of these functions to the page as text, so none may use a name from outside it.

/** The physical longhands of each property, in a left-to-right page. */
export function longhandsOf(properties) {
  const sides = { 'inline-start': 'left', 'inline-end': 'right', 'block-start': 'top', 'block-end': 'bottom' }
  const physical = (name) =>
    name
      .replace(/(?:inline|block)-(?:start|end)/, (side) => sides[side])
      .replace(/^inset-/, '')
      .replace(
        /^border-(start|end)-(start|end)/,
        (_, block, inline) => `border-${sides[`block-${block}`]}-${sides[`inline-${inline}`]}`,
      )
      .replace('inline-size', 'width')
      .replace('block-size', 'height')
  const expand = (property) => {
    const { style } = document.createElement('div')
    style.setProperty(property, 'initial')
    return property.startsWith('--') ? [property] : Array.from(style, physical)
  }
  return Object.fromEntries(properties.map((property) => [property, expand(property)]))
}

/** Puts a copy of the render in the page for each contest, in the states that the caller's class asks for. */
export function stage(json) {
  const { contests, classes } = JSON.parse(json)
  const create = ({ namespace, tag, attributes, children }, states) => {
    const element = document.createElementNS(namespace, tag)
    for (const [name, value] of Object.entries(attributes))
      if (/^[\w-]+$/.test(name)) element.setAttribute(name, value)
    element.setAttribute('data-forced', states.join(' '))
    element.append(...children.map((child) => create(child, states)))
    return element
  }
  window.classes = classes
  window.contests = contests.map((contest) => {
    const box = document.body.appendChild(document.createElement('div'))
    box.style.contain = 'layout'
    box.append(...contest.tree.map((node) => create(node, classes[contest.text].states)))
    return { ...contest, elements: [...box.querySelectorAll('.judged')] }
  })
}

/** For each contest, the component's class that takes a property from the caller's and changes its value, or `null`. */
export function findWinners(isDark) {
  const { contests, classes } = window
  const names = Object.fromEntries(Object.entries(classes).map(([name, { number }]) => [number, name]))
  document.documentElement.classList.toggle('dark', isDark)

  const read = (isPromoted) => {
    for (const { elements, promoted } of contests)
      for (const element of elements)
        element.setAttribute(
          'data-promoted',
          isPromoted ? promoted.map((name) => classes[name].number).join(' ') : '',
        )
    // A transition that has just begun would still show the old value.
    for (const animation of document.getAnimations()) animation.cancel()
    return contests.map(({ elements, text }) =>
      elements.flatMap((element) => {
        const { properties, pseudoElements } = classes[text]
        const nodes = /[&*]/.test(text) ? [element, ...element.querySelectorAll('*')] : [element]
        return nodes.flatMap((node) => {
          const style = getComputedStyle(node, pseudoElements[0])
          // `getComputedStyle` gives lengths after layout, which other contests could disturb.
          const valueOf = (property) =>
            pseudoElements[0]
              ? style.getPropertyValue(property)
              : String(node.computedStyleMap().get(property))
          return properties.map((property) => {
            const winner = names[style.getPropertyValue(`--won-${property}`)]
            const isOnElement =
              element.classList.contains(winner) && (node === element || !node.classList.contains(winner))
            return { winner, isOnElement, value: valueOf(property) }
          })
        })
      }),
    )
  }
  const [actual, wished] = [read(false), read(true)]
  return contests.map(({ text, callers }, index) => {
    const loses = ({ winner, isOnElement, value }, at) =>
      wished[index][at].winner === text &&
      isOnElement &&
      !callers.includes(winner) &&
      value !== wished[index][at].value
    return actual[index].find(loses)?.winner ?? null
  })
}
