import fc from 'fast-check'

/** Classes that conflict in every way: alike, shorthand over longhand, one way only, and not at all. */
export const CLASSES = [
  'p-1 p-4 px-2 px-6 pl-3 py-5 m-2 -mt-1 size-8 w-4 w-full h-6 flex grid hidden line-clamp-2 truncate',
  'overflow-auto text-sm text-lg text-base/8 leading-5 leading-none text-red-500 text-black/50 bg-white',
  'bg-black rounded rounded-t-xl rounded-tl-none border border-x-4 shadow ring-2 p-2! md:p-3 md:px-8',
  'hover:bg-white sr-only not-sr-only ordinal normal-nums tabular-nums [color:blue] w-[3px]',
].flatMap((line) => line.split(' '))

export const classList = fc
  .array(fc.constantFrom(...CLASSES), { maxLength: 4 })
  .map((classes) => classes.join(' '))
