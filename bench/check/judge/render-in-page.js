// Runs in Chromium, bundled with the app and its own React.
const React = require('react')
const { flushSync } = require('react-dom')
const { createRoot } = require('react-dom/client')

const MARK = 'judged'
/** A loop such as `while (node.parent)` would never end on `anything`. */
const MOST_READS = 50_000
let readsLeft = Infinity

/** Stands in for a package that is not installed, and for data. As a component, it draws its children. */
const anything = new Proxy(function () {}, {
  get(target, key) {
    if (--readsLeft < 0) throw new Error('This render does not end.')
    if (key === Symbol.toPrimitive) return () => ''
    if (key === Symbol.iterator) return () => [anything, anything].values()
    if (key === 'Link') return Link
    if (key === 'prototype') return target.prototype
    return /^(?:then|\$\$typeof|defaultProps|__esModule)$/.test(String(key)) ? undefined : anything
  },
  apply: (_, __, [props]) =>
    props?.children && typeof props.children !== 'function' ? props.children : anything,
  construct: () => anything,
})
/** A router's link needs a whole app around it, and comes to an anchor. */
const Link = ({ className, children }) => React.createElement('a', { className }, children)
Object.assign(window, { anything, calls: [] })

/** A part such as `SelectItem` throws without its root, which may be in another file. */
let fillsContexts = false
for (const hook of ['useContext', 'use']) {
  const real = React[hook]
  React[hook] = (context) => real(context) ?? (fillsContexts ? anything : real(context))
}

function renderOnce({ create, wrappers }, depth, holds, unknown) {
  readsLeft = MOST_READS
  const strings = new Map()
  const $ = {
    holds,
    unknown,
    classes(text, offset) {
      strings.set(offset, text)
      // The mark goes between whole words, as a part of a template may end inside one.
      return /\s/.test(text) ? text.replace(/\s/, ` ${MARK} `) : text && `${text} ${MARK}`
    },
    attempt(call) {
      try {
        return call()
      } catch {
        return unknown
      }
    },
  }
  document.body.replaceChildren()
  const root = createRoot(document.body.appendChild(document.createElement('div')), { onUncaughtError() {} })
  try {
    const tree = wrappers.slice(0, depth).reduce((inner, wrap) => wrap($, inner), create($))
    flushSync(() => root.render(tree))
    if (!document.querySelector(`.${MARK}`)) return undefined
    const words = [...strings].flatMap(([offset, text]) =>
      Array.from(text.matchAll(/\S+/g), (word) => ({ text: word[0], offset: offset + word.index })),
    )
    return { words, tree: [...document.body.children].map(describe) }
  } catch {
    return undefined
  } finally {
    readsLeft = MOST_READS
    root.unmount()
  }
}

/** As data, because parsing HTML again would move a `<td>` that has no table. */
function describe(element) {
  const attributes = [...element.attributes].filter(({ name }) => !/^(?:src|srcset|style|id)$/.test(name))
  return {
    namespace: element.namespaceURI,
    tag: /^(?:style|script|link|iframe)$/.test(element.localName) ? 'span' : element.localName,
    attributes: Object.fromEntries(attributes.map(({ name, value }) => [name, value])),
    children: [...element.children].map(describe),
  }
}

/** The first render that shows the classes. It keeps as many ancestors, and makes up as little, as it can. */
function render(call, holds) {
  for (fillsContexts of [false, true])
    for (let depth = call.wrappers.length; depth >= (call.borrows ? 1 : 0); depth--)
      for (const unknown of [undefined, anything]) {
        const result = renderOnce(call, depth, holds, unknown)
        if (result) return [{ file: call.file, ...result }]
      }
  return []
}

/** Once with every condition of the call true, and once with every one false. */
const renderEachWay = (call) =>
  (String(call.create).includes('.holds') ? [true, false] : [true]).flatMap((holds) => render(call, holds))

// React logs each render that fails, and thousands of those would slow the run.
const { log } = console
for (const method of ['log', 'warn', 'error']) console[method] = () => {}

window.renderCalls = (from) => {
  for (const call of window.calls.slice(from)) log(`rendered ${JSON.stringify(renderEachWay(call))}`)
}
