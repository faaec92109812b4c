// Takes the place of test/support/chromium.ts, so that the same tests run in Firefox and WebKit. Playwright
// drives only its own builds of those, so here the browser opens a page that asks this process for work.

import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { createServer, type ServerResponse } from 'node:http'
import type { AddressInfo } from 'node:net'
import { json } from 'node:stream/consumers'
import { createFolder, removeFolder, writeFiles } from '../support/project.js'

export const skipBrowserTests = false

/** Each request delivers the last result and waits for the next script. A page under test is a frame. */
const CONTROL_PAGE = `<!doctype html><body><script type="module">
  for (let result = {}; ; ) {
    const script = await (await fetch('/next', { method: 'POST', body: JSON.stringify(result) })).text()
    result = await (async () => ({ value: await eval(script) }))().catch((error) => ({ error: String(error) }))
  }
</script>`

function commandFor(name: string, port: number, profile: string) {
  const url = `http://127.0.0.1:${port}/`
  if (name === 'webkit') {
    const folder = '/usr/lib/x86_64-linux-gnu/webkit2gtk-4.1'
    return ['xvfb-run', '--auto-servernum', process.env.WEBKIT_PATH ?? `${folder}/MiniBrowser`, url]
  }
  // With this server as its proxy, Firefox's own requests never leave the machine.
  const preferences = {
    'network.proxy.type': 1,
    'network.proxy.http': '127.0.0.1',
    'network.proxy.http_port': port,
    'network.proxy.ssl': '127.0.0.1',
    'network.proxy.ssl_port': port,
    'network.proxy.failover_direct': false,
    'network.proxy.allow_bypass': false,
    'network.dns.disabled': true,
    'network.connectivity-service.enabled': false,
    'network.captive-portal-service.enabled': false,
    'datareporting.policy.dataSubmissionEnabled': false,
    'dom.max_script_run_time': 0,
  }
  const lines = Object.entries(preferences).map(
    (entry) => `user_pref(${JSON.stringify(entry).slice(1, -1)});`,
  )
  writeFiles(profile, { 'user.js': lines.join('\n') })
  return [process.env.FIREFOX_PATH ?? 'firefox-esr', '--headless', '--no-remote', '--profile', profile, url]
}

export async function launchChromium() {
  const name = process.env.WINDLASS_BROWSER ?? 'firefox'
  const server = createServer((request, response) => {
    if (request.url === '/next') void json(request).then((result) => server.emit('result', result, response))
    else if (request.url === '/') response.setHeader('content-type', 'text/html').end(CONTROL_PAGE)
    else response.writeHead(404).end()
  })
  await once(server.listen(0, '127.0.0.1'), 'listening')
  const home = createFolder()
  const [program, ...args] = commandFor(name, (server.address() as AddressInfo).port, home)
  const child = spawn(program, args, { detached: true, stdio: 'ignore', env: { ...process.env, HOME: home } })
  const exited = once(child, 'exit')
  const nextResult = () =>
    Promise.race([once(server, 'result'), exited.then(() => Promise.reject(new Error(`${name} has quit.`)))])

  let waiting: Promise<ServerResponse> = nextResult().then(([, response]) => response)
  async function run(script: string) {
    const answered = waiting.then((response) => (response.end(script), nextResult()))
    waiting = answered.then(([, response]) => response)
    const [{ value, error }] = await answered
    if (error) throw new Error(error)
    return value
  }

  let pages = 0
  return {
    browserType: () => ({ name: () => name }),
    async newPage() {
      const frame = `window.page${++pages}`
      const setViewportSize = ({ width, height }) =>
        run(`${frame}.style = 'border: 0; width: ${width}px; height: ${height}px'; ${frame}.offsetWidth`)
      await run(`void (${frame} = document.body.appendChild(document.createElement('iframe')))`)
      await setViewportSize({ width: 1280, height: 720 })
      return {
        setViewportSize,
        setContent: (html: string) =>
          run(`new Promise((done) => {
            ${frame}.onload = () => done()
            ${frame}.src = URL.createObjectURL(new Blob([${JSON.stringify(html)}], { type: 'text/html;charset=utf-8' }))
          })`),
        evaluate: (work: (argument: never) => unknown, argument: unknown) =>
          run(
            `${frame}.contentWindow.eval(${JSON.stringify(`(${String(work)})(${JSON.stringify(argument)})`)})`,
          ),
        close: () => run(`${frame}.remove()`),
      }
    },
    async close() {
      process.kill(-child.pid!, 'SIGKILL')
      await exited
      server.close().closeAllConnections()
      removeFolder(home)
    },
  }
}
