import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { twMerge } from 'tailwind-merge'
import { bundleApp } from './bundle.mjs'
import { findWinners, longhandsOf, stage } from './measure-in-page.mjs'
import { instrumentedStylesheet } from './stylesheet.mjs'

/** One below the first breakpoint, and one above each. */
const WIDTHS = [360, 700, 800, 1100, 1300, 1600]
/** Made-up data can send a component into a loop. */
const RENDER_TIME_LIMIT = 5000

const elementsIn = (tree) => tree.flatMap((node) => [node, ...elementsIn(node.children)])
const classesOf = ({ attributes }) => attributes.class?.split(/\s+/) ?? []

async function renderCalls(browser, root) {
  const folder = join(root, 'node_modules')
  writeFileSync(join(folder, 'judge.js'), await bundleApp(root))
  writeFileSync(
    join(folder, 'judge.html'),
    '<!doctype html><meta charset="utf-8"><body><script src="judge.js"></script>',
  )
  const open = async () => {
    const page = await browser.newPage({ offline: true })
    await page.route(/^(?!file:)/, (route) => route.abort())
    await page.goto(pathToFileURL(join(folder, 'judge.html')).href, { timeout: 120_000 })
    return page
  }
  let page = await open()
  const count = await page.evaluate(() => window.calls.length)
  const calls = []
  while (calls.length < count) {
    // The page reports each call as it goes, so one that hangs costs only itself.
    await new Promise((resolve) => {
      const timer = setTimeout(resolve, RENDER_TIME_LIMIT)
      page.on('console', (message) => {
        if (!message.text().startsWith('rendered ')) return
        calls.push(JSON.parse(message.text().slice('rendered '.length)))
        timer.refresh()
      })
      const stop = () => resolve(clearTimeout(timer))
      page.evaluate((from) => window.renderCalls(from), calls.length).then(stop, stop)
    })
    if (calls.length === count) break
    await page.close()
    calls.push([])
    page = await open()
  }
  await page.close()
  return { count, rendered: calls.filter((renders) => renders.length > 0).length, renders: calls.flat() }
}

/**
 * Renders the calls of an app, and asks Chromium what becomes of each class that they pass. Nothing of Windlass takes
 * part. `winners` maps the `file:offset` of each rendered class to the class that beats it, or to `null`.
 */
export async function verdictsFor(browser, root) {
  const { count, rendered, renders } = await renderCalls(browser, root)
  const names = renders.flatMap(({ tree, words }) => [
    ...elementsIn(tree).flatMap(classesOf),
    ...words.map(({ text }) => text),
  ])
  const page = await browser.newPage()
  await page.setContent('<!doctype html><body>')
  const { css, classes } = await instrumentedStylesheet(root, [...new Set(names)], (properties) =>
    page.evaluate(longhandsOf, properties),
  )

  const winners = {}
  const contests = renders.flatMap(({ file, tree, words }) => {
    const callers = words.map(({ text }) => text)
    const promoted = twMerge(callers)
      .split(' ')
      .filter((name) => Object.hasOwn(classes, name))
    const rivals = elementsIn(tree)
      .map(classesOf)
      .filter((list) => list.includes('judged'))
      .flat()
      .filter((name) => !callers.includes(name))
    const taken = new Set(rivals.flatMap((name) => classes[name]?.properties ?? []))
    return words.flatMap(({ text, offset }) => {
      const place = [file, offset].join(':')
      winners[place] = null
      const isContested =
        promoted.includes(text) && classes[text].properties.some((property) => taken.has(property))
      return isContested ? { place, text, callers, promoted, tree } : []
    })
  })
  await page.addStyleTag({ content: css })
  await page.evaluate(stage, JSON.stringify({ contests, classes }))
  for (const width of WIDTHS) {
    await page.setViewportSize({ width, height: 800 })
    for (const isDark of [false, true])
      for (const [index, winner] of (await page.evaluate(findWinners, isDark)).entries())
        winners[contests[index].place] ??= winner
  }
  await page.close()
  return { count, rendered, winners }
}
