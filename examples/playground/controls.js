/** Fills `group` with a button for each label, of which one is pressed. */
function offerChoice(group, labels, onChoose) {
  const buttons = labels.map((label) => {
    const button = Object.assign(document.createElement('button'), {
      className: 'choice',
      textContent: label,
    })
    button.addEventListener('click', () => {
      for (const other of buttons) other.ariaPressed = String(other === button)
      onChoose(label)
    })
    return button
  })
  group.append(...buttons)
  buttons[0].click()
}

/** Each group of a pattern takes the colour at its place. */
const COLORS = ['text-slate-500', 'text-pink-400', 'text-sky-300', 'text-emerald-300']
const TOKENS = {
  html: /(<!--[^]*?(?:-->|$))|(<\/?[\w-]+|\/?>)|("[^"]*")|\b(?<!-)([\w-]+(?==))/g,
  css: /(\/\*[^]*?(?:\*\/|$))|(@[\w-]+)|(?<=^ +)([\w-]+(?=: ))|("[^"\n]*"|(?<![\w)])\.[a-z-](?:\\.|[\w-])*)/gm,
}

/** Text nodes and spans, so that what is typed is never read as markup. */
function highlight(text, language) {
  const fragment = document.createDocumentFragment()
  let end = 0
  for (const match of text.matchAll(TOKENS[language])) {
    const className = COLORS[match.slice(1).findIndex(Boolean)]
    const token = Object.assign(document.createElement('span'), { className, textContent: match[0] })
    fragment.append(text.slice(end, match.index), token)
    end = match.index + match[0].length
  }
  fragment.append(`${text.slice(end)}\n`)
  return fragment
}

/** Colours again on `input`. A script that sets the textarea's value sends that event itself. */
function setUpEditor(editor) {
  const textarea = Object.assign(editor.querySelector('textarea'), {
    spellcheck: false,
    autocapitalize: 'off',
  })
  const copy = Object.assign(document.createElement('pre'), { ariaHidden: 'true' })
  const paint = () => copy.replaceChildren(highlight(textarea.value, editor.dataset.language))
  editor.prepend(copy)
  textarea.addEventListener('input', paint)
  paint()
}

function setUpControls() {
  document.querySelectorAll('.code').forEach(setUpEditor)

  const panes = [...document.querySelectorAll('[data-pane]')]
  const names = panes.map((pane) => pane.dataset.pane)
  offerChoice(document.querySelector('#tabs'), names, (name) => {
    for (const pane of panes) pane.hidden = pane.dataset.pane !== name
  })

  const { style } = document.querySelector('#preview')
  const widths = { Full: '', Phone: '375px' }
  offerChoice(document.querySelector('#widths'), Object.keys(widths), (name) => (style.width = widths[name]))
  // A frame takes its `prefers-color-scheme` from the element that holds it.
  offerChoice(document.querySelector('#schemes'), ['Light', 'Dark'], (name) => (style.colorScheme = name))
}

setUpControls()
