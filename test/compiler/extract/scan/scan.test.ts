import fc from 'fast-check'
import { describe, expect, it } from 'vitest'
import { LIMITS } from '../../../../compiler/core/limits.js'
import { Scanner, scanMentions, scanText } from '../../../../compiler/extract/scan/index.js'
import { runs, seed } from '../../../support/random.js'

function scanBytes(bytes: Uint8Array, path: string, scanner = new Scanner()) {
  return scanner.scan(bytes, path).map((word) => scanner.words[word])
}

describe('finds classes', () => {
  it.each([
    ['a.ts', "clsx(['w-[calc(50%-(2px*3))]',['p-1']])", 'w-[calc(50%-(2px*3))] p-1'],
    ['a.ts', 'cn({hidden:a,italic:!b}, [{ flex, grid }])', 'hidden italic flex grid'],
    ['a.ts', '`p-1${a}p-2 ${b ? "p-3" : ""}`', 'p-1 p-2 p-3'],
    ['a.js', String.raw`html = "<p class=\"flex p-1\">"`, 'flex p-1'],
    ['a.tsx', '<p classList={{hidden:a}} />', 'hidden'],
    ['a.html', '<p class=flex><p class=md:p-1 id=a>', 'flex md:p-1'],
    ['a.html', '<p [class.w-[1px]]="a" [ngClass]="{hidden:b}">', 'w-[1px] hidden'],
    ['a.vue', '<p :class="{hidden:a,italic}" />', 'hidden italic'],
    ['a.vue', '<template lang="pug">\np.flex.p-1.5(a="b")\n</template>', 'flex p-1.5'],
    ['a.svelte', '<p class:md:flex={a} class:italic>', 'md:flex italic'],
    ['a.md', '[text]{.flex.p-1} :badge{.w-[1px]}', 'flex p-1 w-[1px]'],
    ['a.pug', 'p.p-1.5.2xl:p-2.bg-(--a).flex#id.grid(a="b")', 'p-1.5 2xl:p-2 bg-(--a) flex grid'],
    ['a.haml', '%p.flex.w-1/2{class: %w[p-1 p-2]}', 'flex w-1/2 p-1 p-2'],
    ['a.slim', 'p.flex.p-1[a="b"]', 'flex p-1'],
    ['a.rb', '%w[w-[1px] p-1] + %w(p-2) + %w|p-3|', 'w-[1px] p-1 p-2 p-3'],
    ['a.rb', 'slim_template <<~SLIM\n  p.flex.p-1\nSLIM', 'flex p-1'],
    ['a.erb', '<p class="<%= a %>flex p-1<%= %w[p-2] %>">', 'flex p-1 p-2'],
    ['a.blade.php', '<p @class([\'flex\'=>$a]) class="<?=$b?>p-1">', 'flex p-1'],
    ['a.blade.php', '<p class="@if($a)p-4@else md:p-2@endif">', 'p-4 md:p-2'],
    ['a.scss', 'p { display: flex; color: var(--color-brand) }', '--color-brand'],
    ['a.twig', '{%if a%}p-1{%endif%}{{b}}p-2', 'p-1 p-2'],
    ['a.razor', '<p class="@@container @("@")md:flex p-1@a">', '@container @md:flex p-1'],
    ['a.heex', '~w(flex p-1) ++ ~s[w-[1px]]', 'flex p-1 w-[1px]'],
    ['a.cljs', "[:p.flex.p-1#a {:class [:md:p-2 :w-[1px]]} '(p-3 p-4)]", 'flex p-1 md:p-2 w-[1px] p-3 p-4'],
    ['a.rs', 'html! { p.flex.p-1[a] {} } view! { <p class:grid=a /> }', 'flex p-1 grid'],
    ['a.json', '{"a":["flex"],"b":"[color:red]"}', 'flex [color:red]'],
  ])('in %s: %s', (path, text, classes) => {
    expect(scanText(text, path)).toEqual(expect.arrayContaining(classes.split(' ')))
  })
})

describe('takes no class', () => {
  it.each([
    ['a.ts', 'items.filter(Boolean)', 'filter'],
    ['a.ts', 'const { table, b } = render(table)', 'table'],
    ['a.ts', 'cn(button({ outline, size }))', 'outline'],
    ['a.ts', "import a from './ui/table'", 'table'],
    ['a.ts', '`w-[${width}px]`', 'w-[${width}px]'],
    ['a.html', '<table>', 'table'],
    ['a.html', '<p class="md:flex content-[\'flex\']">', 'flex'],
    ['a.md', 'See [https://example.com] for more', '[https://example.com]'],
    ['a.rb', '  # a hidden table\n', 'hidden'],
    ['a.rs', 'items.filter.len()', 'filter'],
    ['a.css', 'p { display: flex }', 'flex'],
  ])('from %s: %s', (path, text, word) => {
    expect(scanText(text, path)).not.toContain(word)
  })

  it('past the length limit', () => {
    const ofLength = (length: number) => `w-[${'1'.repeat(length - 4)}]`
    const longest = ofLength(LIMITS.classLength)
    expect(scanText(`${longest} ${ofLength(LIMITS.classLength + 1)} p-1`, 'a.html')).toEqual([longest, 'p-1'])
  })

  it('from a binary file, though a stray NUL does not make one', () => {
    expect(scanBytes(Buffer.from('\x89\0\0\0\0 flex '), 'model')).toEqual([])
    expect(scanBytes(Buffer.from('"\0" flex '), 'a.js')).toEqual(['flex'])
  })
})

describe('theme variables', () => {
  it('count wherever a script mentions them', () => {
    const words = scanText(String.raw`get('--color-brand');x="p-(--spacing-1\.5) var(--a,--b)"`, 'a.js')
    expect(words.filter((word) => word.startsWith('--'))).toEqual([
      '--color-brand',
      '--spacing-1\\.5',
      '--a',
      '--b',
    ])
  })

  it('count in a stylesheet only where it reads them', () => {
    expect(scanText('p { --own: var(--used); color: var( --spaced ) }', 'a.module.css')).toEqual([
      '--used',
      '--spaced',
    ])
  })
})

describe('Scanner', () => {
  it.each(['a.js', 'a.html'])('reads %s alike with a byte-order mark or in a legacy code page', (path) => {
    const text = "flex\r\ncontent-['é']"
    for (const bytes of [Buffer.from(text), Buffer.from(`\uFEFF${text}`), Buffer.from(text, 'latin1')]) {
      expect(scanBytes(bytes, path)).toEqual(['flex', "content-['é']"])
    }
  })

  it.each(['a.js', 'a.html'])('reads the euro sign of Windows-1252 in %s', (path) => {
    expect(scanBytes(Buffer.from("content-['\x80']", 'latin1'), path)).toEqual(["content-['€']"])
  })

  it('tells apart words of any length that differ in one place', () => {
    const words = Array.from({ length: 20 }, (_, length) => 'a'.repeat(length + 1)).flatMap((word) => [
      word,
      ...Array.from(word, (_, index) => `${word.slice(0, index)}b${word.slice(index + 1)}`),
    ])
    expect(scanText([...words, ...words].join(' '), 'a.js')).toEqual(words)
  })

  it('lists each word once a file, however many it has seen', () => {
    const scanner = new Scanner()
    const words = Array.from({ length: 30_000 }, (_, index) => `p-${index}`)
    expect(scanBytes(Buffer.from([...words, ...words].join(' ')), 'a.js', scanner)).toEqual(words)
    expect(scanner.scanText('p-7 flex p-7', 'b.js')).toEqual([7, 30_000])
  })

  // Quadratic work on such a text would take minutes, and so time the test out.
  it.each([
    '[',
    "['",
    '"[',
    'a-[',
    'a-(',
    'cn({',
    '%w[',
    '{',
    '--',
    'a:',
    '<template ',
    '<<~SLIM ',
    '\n',
    ' ',
  ])('gets through a long run of %j', (run) => {
    const text = `${run.repeat(300_000 / run.length)} " w-[1px] "`
    for (const path of ['a.js', 'a.rb', 'a.vue', 'a.md', 'a.cljs'])
      expect(scanText(text, path)).toContain('w-[1px]')
  })
})

describe('scanMentions', () => {
  it('gives every mention, in UTF-16 offsets', () => {
    expect(scanMentions('\uFEFFé😀 flex p-(--a) flex', 'a.html')).toEqual([
      { candidate: 'flex', offset: 5 },
      { candidate: 'p-(--a)', offset: 10 },
      { candidate: '--a', offset: 13 },
      { candidate: 'flex', offset: 18 },
    ])
  })

  it('points at the very words that a scan of the bytes finds, in any text', () => {
    const piece = fc.constantFrom(
      ...' "\'`.<>{}[]()=:,#!/\\-@*\n'.split(''),
      'p-1',
      'flex',
      'é',
      '😀',
      '--a',
      'cn(',
      ' ',
    )
    const path = fc.constantFrom('a.js', 'a.html', 'a.md', 'a.pug', 'a.css')
    fc.assert(
      fc.property(fc.string({ unit: piece, maxLength: 60, size: 'max' }), path, (text, path) => {
        const places = scanMentions(text, path)
        for (const { candidate, offset } of places)
          expect(text.slice(offset, offset + candidate.length)).toBe(candidate)
        const words = scanBytes(Buffer.from(text), path)
        expect(new Set(places.map((place) => place.candidate))).toEqual(new Set(words))
      }),
      { seed, numRuns: runs(2000) },
    )
  })
})
