// Projects in the styles of the templates and tutorials of Tailwind 2 and 3.

import type { Files } from '../../support/project.js'
import { THREE_LINES } from './support.js'

export interface SampleProject {
  readonly packages: readonly string[]
  readonly config: string
  readonly stylesheet: string
  /** The file with the page's markup. */
  readonly page: string
  readonly files: Files
}

const ARTICLE = `<h1>Title</h1><p class="lead">Lead <a href="#">link</a> <code>code</code> <strong>strong</strong></p>
  <blockquote><p>Quote</p></blockquote><ul><li><p>One</p></li><li>Two</li></ul><pre><code>let a</code></pre><hr>
  <table><thead><tr><th>A</th></tr></thead><tbody><tr><td>1</td></tr></tbody></table><div class="not-prose"><p>Plain</p></div>`

const marketing: SampleProject = {
  packages: ['@tailwindcss/typography'],
  config: 'tailwind.config.js',
  stylesheet: 'src/index.css',
  page: 'index.html',
  files: {
    'tailwind.config.js': `const defaultTheme = require('tailwindcss/defaultTheme')
      const colors = require('tailwindcss/colors')
      const withOpacity = (name) => ({ opacityValue }) =>
        opacityValue === undefined ? \`rgb(var(\${name}))\` : \`rgba(var(\${name}), \${opacityValue})\`
      /** @type {import('tailwindcss').Config} */
      module.exports = {
        content: ['./index.html', './src/**/*.{js,jsx}'],
        darkMode: 'class',
        theme: {
          container: { center: true, padding: { DEFAULT: '1rem', lg: '2rem' } },
          extend: {
            colors: { brand: { ...colors.indigo, DEFAULT: '#4338ca' }, ink: withOpacity('--ink'), paper: 'rgb(var(--paper) / <alpha-value>)' },
            fontFamily: { sans: ['Inter', ...defaultTheme.fontFamily.sans] },
            spacing: { 18: '4.5rem' },
            boxShadow: { card: '0 2px 8px rgba(0, 0, 0, 0.12)' },
            typography: ({ theme }) => ({ DEFAULT: { css: { a: { color: theme('colors.brand.600'), '&:hover': { color: 'red' } }, maxWidth: null } } }),
          },
        },
        plugins: [require('@tailwindcss/typography')],
      }`,
    'src/index.css': `${THREE_LINES}
      @layer base {
        :root { --ink: 17, 24, 39; --paper: 255 255 255; }
        .dark { --ink: 243, 244, 246; --paper: 17 24 39; }
        h2 { @apply text-2xl font-bold tracking-tight md:text-3xl; }
      }
      @layer components {
        .btn { @apply inline-flex items-center rounded px-4 py-2 font-semibold shadow-sm transition focus:outline-none focus:ring; }
        .btn-primary { @apply btn bg-brand text-white hover:bg-brand-500 dark:bg-brand-400; }
        .card { @apply rounded-lg border bg-paper p-6 shadow-card dark:border-gray-700; }
        .card > h2 + p { margin-top: theme('spacing.2'); }
        .never-used { @apply hidden; }
      }
      @layer utilities { .text-glow { text-shadow: 0 0 4px theme('colors.brand.500 / 50%'); } }
      .footer { padding: 3px; color: gray; }
      @screen md { .footer { @apply flex justify-between; } }`,
    'src/toggle.js': "document.documentElement.classList.toggle('dark')",
    'index.html': `<main class="container space-y-18 text-ink text-opacity-90">
      <nav class="flex divide-x divide-gray-200 backdrop-blur bg-paper/80"><a class="px-3">A</a><a class="px-3" hidden>B</a><a class="px-3 md:text-glow">C</a></nav>
      <header class="group bg-gradient-to-r from-brand via-purple-500 to-transparent">
        <button id="target" class="btn-primary px-8 hover:-translate-y-1 hover:scale-105 ring-offset-2">Go</button>
        <span class="rotate-3 blur-sm group-hover:rotate-6 before:content-['*'] before:text-red-500">New</span>
      </header>
      <section class="grid gap-4 sm:grid-cols-2 lg:grid-cols-[1fr,2fr] *:min-w-0">
        <div class="card p-2"><h2>One</h2><p class="line-clamp-2 text-sm/6">Text</p></div>
        <div class="md:card bg-black bg-opacity-25 shadow shadow-brand/50 outline-none"><input class="border placeholder-gray-500 w-[--w]" placeholder="a"></div>
      </section>
      <article class="prose prose-slate lg:prose-xl dark:prose-invert prose-a:no-underline">${ARTICLE}</article>
      <footer class="footer p-4 md:p-8 text-black"><small>©</small></footer></main>`,
  },
}

const shadcn: SampleProject = {
  packages: ['tailwindcss-animate'],
  config: 'tailwind.config.ts',
  stylesheet: 'app/globals.css',
  page: 'app/(shop)/[id]/page.tsx',
  files: {
    'tailwind.config.ts': `import type { Config } from 'tailwindcss'
      import { fontFamily } from 'tailwindcss/defaultTheme'
      const token = (name: string): string => \`hsl(var(--\${name}))\`
      const config = {
        darkMode: ['class'],
        content: ['./pages/**/*.{ts,tsx}', './app/**/*.{ts,tsx}'],
        prefix: '',
        theme: {
          container: { center: true, padding: '2rem', screens: { '2xl': '1400px' } },
          extend: {
            colors: { border: token('border'), ring: token('ring'), background: token('background'), primary: { DEFAULT: token('primary'), foreground: token('background') } },
            borderRadius: { lg: 'var(--radius)', md: 'calc(var(--radius) - 2px)' },
            fontFamily: { sans: ['var(--font-sans, Geist)', ...fontFamily.sans] },
            keyframes: { unfold: { from: { height: '0' }, to: { height: 'var(--full)' } } },
            animation: { unfold: 'unfold 0.2s ease-out' },
          },
        },
        plugins: [require('tailwindcss-animate')],
      } satisfies Config
      export default config`,
    'app/globals.css': `${THREE_LINES}
      @layer base {
        :root { --background: 0 0% 100%; --primary: 222 47% 11%; --border: 214 32% 91%; --ring: 222 84% 5%; --radius: 0.5rem; }
        .dark { --background: 222 84% 5%; --primary: 210 40% 98%; }
      }
      @layer base { * { @apply border-border; } body { @apply bg-background text-primary antialiased; } }`,
    'app/toggle.tsx': "export const toggle = () => document.documentElement.classList.toggle('dark')",
    'app/(shop)/[id]/page.tsx': `<div class="container dark:font-bold">
      <button id="target" class="inline-flex h-10 rounded-md bg-primary text-primary-foreground ring-offset-background hover:bg-primary/90 focus-visible:outline-none focus:ring-2 focus:ring-ring focus:ring-offset-2 [&_svg]:size-4 [&>svg]:size-3"><svg></svg></button>
      <input type="file" class="border file:border-0 file:bg-transparent file:text-sm placeholder:text-primary/50">
      <div data-state="open" data-side="top" class="fixed left-[50%] translate-x-[-50%] rounded-lg border shadow-lg duration-200 data-[state=open]:animate-in data-[state=open]:fade-in-0 data-[state=open]:zoom-in-95 data-[side=top]:slide-in-from-bottom-2"></div>
      <div data-state="open" class="overflow-hidden data-[state=open]:animate-unfold w-[--sidebar] [&[data-state=open]>i]:rotate-180"><i></i></div>
      <table><tbody class="[&_tr:last-child]:border-0"><tr class="border-b"><td class="[&:has([role=checkbox])]:pr-0 p-4"><i role="checkbox"></i></td></tr></tbody></table></div>`,
  },
}

const laravel: SampleProject = {
  packages: ['@tailwindcss/forms', '@tailwindcss/aspect-ratio'],
  config: 'tailwind.config.js',
  stylesheet: 'resources/css/app.css',
  page: 'vendor/acme/pages/views/login.blade.php',
  files: {
    'package.json': '{ "type": "module" }',
    '.gitignore': '/vendor\n/node_modules\n',
    'tailwind.config.js': `import defaultTheme from 'tailwindcss/defaultTheme'
      import forms from '@tailwindcss/forms'
      import ratio from '@tailwindcss/aspect-ratio'
      export default {
        content: ['./vendor/acme/pages/views/*.blade.php', './resources/views/**/*.blade.php'],
        theme: { extend: { fontFamily: { sans: ['Figtree', ...defaultTheme.fontFamily.sans] } } },
        corePlugins: { aspectRatio: false },
        plugins: [forms, ratio],
      }`,
    'resources/css/app.css': `${THREE_LINES}[x-cloak] { display: none; }`,
    'resources/views/home.blade.php': '<p>Home</p>',
    'vendor/acme/pages/views/login.blade.php': `<form class="min-h-screen bg-gray-100 dark:bg-gray-900 sm:max-w-md">
      <input id="target" type="email" placeholder="a" class="rounded-md border-gray-300 shadow-sm focus:border-indigo-500 focus:ring-indigo-500 focus:ring-opacity-50">
      <input type="checkbox" checked class="rounded text-indigo-600"><input type="radio"><select><option>A</option></select><textarea></textarea>
      <div class="aspect-w-16 aspect-h-9 aspect-square"><i></i></div><p x-cloak class="flex"></p></form>`,
  },
}

const widget: SampleProject = {
  packages: [],
  config: 'tailwind.config.cjs',
  stylesheet: 'widget.css',
  page: 'src/Widget.vue',
  files: {
    'preset.json': '{ "theme": { "screens": { "wide": { "max": "1500px" }, "phone": { "max": "600px" } } } }',
    'tailwind.config.cjs': `module.exports = {
      presets: [require('./preset.json')],
      content: { relative: true, files: ['./src/**/*.vue', '!./src/Old.vue', { raw: '<i class="tw-italic">' }] },
      prefix: 'tw-', important: '#app', separator: '_', darkMode: 'selector', corePlugins: { preflight: false },
      safelist: [{ pattern: /tw-text-(red|green)-500$/, variants: ['phone'] }],
    }`,
    'widget.css': `${THREE_LINES}@layer components { .Widget__title { @apply tw-font-bold phone_tw-text-xs; } } #app p { margin: 7px }`,
    'src/Old.vue': '<p class="tw-underline">',
    'src/Widget.vue': `<div id="app"><div class="tw-group tw-space-x-2 wide_tw-p-4 phone_tw-p-1 -tw-mt-2">
      <button id="target" class="tw-border hover_tw-bg-red-500 !tw-p-0">Go</button><p class="Widget__title tw-m-0 group-hover_tw-opacity-50">A</p>
      </div></div><p class="tw-m-0">Outside</p>`,
  },
}

const version2: SampleProject = {
  packages: [],
  config: 'tailwind.config.js',
  stylesheet: 'src/index.css',
  page: 'src/App.js',
  files: {
    'tailwind.config.js': `const colors = require('tailwindcss/colors')
      module.exports = {
        mode: 'jit',
        purge: ['./src/**/*.{js,jsx,ts,tsx}', './public/index.html'],
        darkMode: false,
        theme: {
          colors: { white: '#fff', gray: colors.coolGray, blue: colors.lightBlue },
          extend: { zIndex: { '-10': '-10' }, inset: (theme, { negative }) => negative(theme('spacing')) },
        },
        variants: { extend: { opacity: ['disabled'] } },
      }`,
    'src/index.css': `${THREE_LINES}@layer utilities { @variants hover { .tilt { transform: rotate(1deg); } } }`,
    'src/App.js': `<div class="flex flex-grow flex-shrink-0 overflow-ellipsis transform filter border bg-gray-100 relative -z-10">
      <button id="target" class="bg-blue-500 ring hover:tilt disabled:opacity-50 text-white">Go</button></div>`,
  },
}

export const PROJECTS = { marketing, shadcn, laravel, widget, version2 }
