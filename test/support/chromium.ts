import { existsSync } from 'node:fs'
import { delimiter, join } from 'node:path'
import { chromium } from 'playwright'

const NAMES = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable', 'chrome.exe']

export const chromiumPath =
  process.env.CHROMIUM_PATH ||
  (process.env.PATH ?? '')
    .split(delimiter)
    .flatMap((folder) => NAMES.map((name) => join(folder, name)))
    .find((path) => existsSync(path))

/** For `describe.skipIf`. Under CI nothing is skipped, so a missing browser fails. */
export const skipBrowserTests = !chromiumPath && process.env.CI !== 'true'

export function launchChromium() {
  if (!chromiumPath) throw new Error('No Chromium found. Put it on PATH or set CHROMIUM_PATH.')
  return chromium.launch({ executablePath: chromiumPath })
}
