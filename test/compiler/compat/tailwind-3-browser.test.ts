import { execFileSync } from 'node:child_process'
import { join } from 'node:path'
import type { Browser } from 'playwright'
import { afterAll, beforeAll, describe, expect, test } from 'vitest'
import { build } from '../../../compiler/index.js'
import { launchChromium, skipBrowserTests } from '../../support/chromium.js'
import { repositoryRoot } from '../../support/project.js'
import { compareClasses, comparePages } from './browser.js'
import { PROJECTS } from './projects.js'
import {
  buildWithTailwind3,
  compileAsVersion3,
  projectWith,
  tailwind3Classes,
  THREE_LINES,
} from './support.js'

const ELEMENTS = `a abbr address article b blockquote button code dd details dialog dl dt em fieldset figure h1 h2 h3 h4 h5 h6 iframe
  kbd label legend li menu meter object ol optgroup p pre progress samp select small strong sub summary sup svg textarea ul video audio canvas`
const INPUTS = 'text search number checkbox radio range color date file button reset submit'

describe.skipIf(skipBrowserTests)(
  'in Chromium, Tailwind 3 mode gives the computed styles of Tailwind 3.4',
  () => {
    let browser: Browser
    beforeAll(async () => void (browser = await launchChromium()))
    afterAll(() => browser.close())

    async function bothBuilds(classes: string[]) {
      const { compiler } = await compileAsVersion3({ css: THREE_LINES })
      const theirs = await buildWithTailwind3(THREE_LINES, { content: [{ raw: classes.join(' ') }] })
      return [compiler.build(classes), theirs] as const
    }

    test('for every default class', async () => {
      const classes = tailwind3Classes()
      const result = await compareClasses(browser, classes, ...(await bothBuilds(classes)))
      expect(classes).toHaveLength(11_344)
      expect(result.different).toEqual([])
      expect(result.unobserved.length).toBeLessThan(10)
    })

    test('for elements without classes', async () => {
      const body = [
        ELEMENTS.replace(/\w+/g, '<$&></$&>'),
        INPUTS.replace(/\w+/g, '<input type="$&" placeholder="a">'),
        `<hr><img><embed><table><tr><td>a</table><abbr title="a">a</abbr><i role="button"></i><button disabled></button>
      <img hidden><p hidden="until-found"></p><input id="target">`,
      ].join('')
      expect(await comparePages(browser, body, ...(await bothBuilds(['flex'])))).toEqual([])
    })

    test.each(Object.entries(PROJECTS))(
      'for the %s project, with no Tailwind installed',
      async (_, project) => {
        const { packages, files, stylesheet, config, page } = project
        const { css } = await build({ cwd: projectWith(packages, files), input: stylesheet })
        const cli = join(repositoryRoot, 'node_modules/tailwindcss3/lib/cli.js')
        const theirs = execFileSync(
          process.execPath,
          [cli, '-i', stylesheet, '-c', config, '--no-autoprefixer'],
          {
            cwd: projectWith([...packages, 'tailwindcss3'], files),
            encoding: 'utf8',
            stdio: 'pipe',
          },
        )
        expect(await comparePages(browser, String(files[page]), css, theirs)).toEqual([])
      },
    )
  },
)
