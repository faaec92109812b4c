import type { Meta, StoryObj } from '@storybook/react-vite'
import { expect } from 'storybook/test'

export default { title: 'Guides/Prose', parameters: { layout: 'fullscreen' } } satisfies Meta

const SETUP = `@import "windlass";
@plugin "@tailwindcss/typography";`

export const Prose: StoryObj = {
  render: () => (
    <main className="px-4 py-10">
      <article className="mx-auto prose prose-themed prose-headings:font-display prose-headings:font-semibold prose-code:before:content-none prose-code:after:content-none">
        <h1>Prose</h1>
        <p className="lead">
          Text from Markdown or a CMS has no classes to style. The typography plugin gives it all a style from
          one class on its container, as it does under Tailwind.
        </p>
        <h2>Setting it up</h2>
        <ol>
          <li>
            Install <code>@tailwindcss/typography</code>.
          </li>
          <li>Name it in the stylesheet.</li>
          <li>
            Put <code>prose</code> on the element around the text.
          </li>
        </ol>
        <pre>
          <code>{SETUP}</code>
        </pre>
        <h2>Following the theme</h2>
        <p>
          The plugin reads its colours from <strong>CSS variables</strong>. This catalog points them at its
          own tokens in a small utility, so <a href="#modifiers">links</a> and rules change with the mode and
          the brand.
        </p>
        <blockquote>
          <p>A class that can reach the page has CSS or gets a located warning, and an override wins.</p>
        </blockquote>
        <h3 id="modifiers">Modifiers</h3>
        <table>
          <thead>
            <tr>
              <th>Class</th>
              <th>Effect</th>
            </tr>
          </thead>
          <tbody>
            <tr>
              <td>
                <code>prose-lg</code>
              </td>
              <td>Larger type, with spacing to match</td>
            </tr>
            <tr>
              <td>
                <code>prose-headings:font-display</code>
              </td>
              <td>A utility for every heading</td>
            </tr>
            <tr>
              <td>
                <code>not-prose</code>
              </td>
              <td>Leaves an element and its children alone</td>
            </tr>
          </tbody>
        </table>
      </article>
    </main>
  ),
  play: async ({ canvas }) => {
    await expect(canvas.getByRole('heading', { level: 1 })).toHaveStyle({
      fontSize: '36px',
      fontWeight: '600',
    })
    await expect(canvas.getByRole('list')).toHaveStyle({ listStyleType: 'decimal' })
  },
}
