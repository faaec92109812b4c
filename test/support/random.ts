/** How many cases a property test draws. `FUZZ_SCALE=100` makes every such test a long run. */
export const runs = (quick: number) => Math.ceil(quick * Number(process.env.FUZZ_SCALE ?? 1))

export const seed = Number(process.env.FUZZ_SEED ?? 20_261_220)
