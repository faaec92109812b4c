import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { readdirSync, readFileSync } from 'node:fs'
import { createServer } from 'node:net'
import { join } from 'node:path'
import { stripVTControlCharacters } from 'node:util'
import type { Browser, Page } from 'playwright'
import { expect, vi } from 'vitest'
import { run, userEnvironment } from '../../support/package.js'

/** For `expect.poll`. It only bounds a failure, so it is generous. */
export const PATIENCE = { timeout: 60_000, interval: 50 }

const binOf = (install: string, name: string) => join(install, 'node_modules/.bin', name)

/** Runs an installed tool to its end, and gives all that it printed. */
export async function runTool(install: string, cwd: string, [name, ...args]: string[], env = {}) {
  const { stdout, stderr } = await run(cwd, binOf(install, name), args, env)
  return stripVTControlCharacters(stdout + stderr)
}

/** Starts an installed tool that keeps running. `stop` ends it and the processes that it started. */
export function startTool(install: string, cwd: string, [name, ...args]: string[]) {
  const child = spawn(binOf(install, name), args, { cwd, env: userEnvironment(), detached: true })
  const exited = once(child, 'exit')
  let output = ''
  for (const stream of [child.stdout, child.stderr]) stream.on('data', (chunk) => (output += chunk))
  return {
    output: () => stripVTControlCharacters(output),
    stop: async () => {
      if (child.pid && child.exitCode === null) process.kill(-child.pid, 'SIGKILL')
      await exited
    },
  }
}

async function freePort() {
  const server = createServer().listen(0, '127.0.0.1')
  await once(server, 'listening')
  const { port } = server.address() as { port: number }
  await once(server.close(), 'close')
  return port
}

/** The command's last word is its flag for the host to listen on. */
export async function startServer(install: string, cwd: string, command: string[]) {
  const port = String(await freePort())
  const tool = startTool(install, cwd, [...command, '127.0.0.1', '--port', port])
  try {
    await vi.waitFor(() => expect(tool.output()).toContain(`127.0.0.1:${port}`), PATIENCE)
  } catch (error) {
    await tool.stop()
    throw error
  }
  return { ...tool, url: `http://127.0.0.1:${port}` }
}

export type Server = Awaited<ReturnType<typeof startServer>>

/** A page, what went wrong in it, and all that it logged. */
export async function openPage(browser: Browser, url: string) {
  const page = await browser.newPage()
  const errors: string[] = []
  const log: { text: string; time: number }[] = []
  page.on('pageerror', (error) => errors.push(error.message))
  page.on('console', (message) => {
    log.push({ text: message.text(), time: Date.now() })
    if (message.type() === 'error' && !message.location().url.endsWith('favicon.ico'))
      errors.push(message.text())
  })
  await page.goto(url, { timeout: 120_000 })
  return { page, errors, log }
}

/** Nothing while the element is missing or the page is reloading, so that it can be polled. */
export function styleOf(page: Page, selector: string, property: string) {
  const read = ([selector, property]: string[]) => {
    const element = document.querySelector(selector)
    return element ? getComputedStyle(element).getPropertyValue(property) : undefined
  }
  return page.evaluate(read, [selector, property]).catch(() => undefined)
}

export function expectStyle(page: Page, selector: string, property: string, value: string) {
  return expect.poll(() => styleOf(page, selector, property), PATIENCE).toBe(value)
}

/** The text of all files below a folder that have this extension. */
export function readAll(folder: string, extension: string) {
  return readdirSync(folder, { recursive: true, encoding: 'utf8' })
    .filter((name) => name.endsWith(extension))
    .map((name) => readFileSync(join(folder, name), 'utf8'))
    .join('\n')
}
