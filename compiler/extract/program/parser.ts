// The TypeScript inside ts-morph. `npm run build` points this module at a copy with only the parser and the module
// resolver, which loads in a tenth of the time: see scripts/typescript-parser.mjs.
export { ts } from 'ts-morph'
