const byId = (id) => document.getElementById(id)

/** A link asks for a new window, which the sandbox refuses, so the preview stays. */
const EMPTY_PAGE = '<!doctype html><base target="_blank"><style type="text/tailwindcss"></style><body>'

function describeDiagnostic({ severity, line, message, frame, hint }) {
  const heading = `Theme ${severity}${line ? ` on line ${line}` : ''}: ${message}`
  return [heading, frame, hint].filter(Boolean).join('\n')
}

function describeTypos(page, { css, designSystem }) {
  const names = new Set([...page.querySelectorAll('[class]')].flatMap((element) => [...element.classList]))
  return [...names].flatMap((name) => {
    const hasRule = designSystem?.cssFor(name) || css.includes(`.${CSS.escape(name)} `)
    const meant = hasRule ? undefined : designSystem?.suggest(name)
    return meant ? `\`${name}\` has no CSS. Did you mean \`${meant}\`?` : []
  })
}

function showBuild(page, build) {
  const problems = [...build.diagnostics.map(describeDiagnostic), ...describeTypos(page, build)]
  byId('problems').textContent = problems.join('\n')
  byId('size').textContent = `${(new Blob([build.css]).size / 1000).toFixed(1)} kB of CSS, before minifying`
  byId('css').value = build.css
  byId('css').dispatchEvent(new Event('input'))
  document.dispatchEvent(new CustomEvent('build', { detail: build }))
}

/** Keeps the frame's document in step with the editors, until `signal` aborts. */
function connect(page, signal) {
  // Read once: markup such as `<img name="body">` would shadow the document's own properties.
  const { body } = page
  const block = page.querySelector('style')
  const styles = windlass.observe(page, (build) => showBuild(page, build))
  const update = () => {
    if (block.textContent !== byId('theme').value) block.textContent = byId('theme').value
    body.innerHTML = byId('markup').value
    styles.refresh()
  }
  for (const id of ['markup', 'theme']) byId(id).addEventListener('input', update, { signal })
  signal.addEventListener('abort', () => styles.disconnect())
  update()
}

function setUpPreview(frame) {
  let connection
  frame.addEventListener('load', () => {
    connection?.abort()
    connection = new AbortController()
    if (frame.contentDocument?.URL.startsWith('about:srcdoc'))
      connect(frame.contentDocument, connection.signal)
    // A link with `target="_self"` has led away.
    else frame.srcdoc = EMPTY_PAGE
  })
  frame.srcdoc = EMPTY_PAGE
}

setUpPreview(byId('preview'))
