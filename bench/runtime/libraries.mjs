// Each library behind the same three functions. One is loaded per process.

export const LIBRARIES = {
  windlass: async () => {
    const { cn, recipe } = await import('../../dist/src/index.js')
    return { cn, define: recipe, defineSlots: recipe }
  },
  'tailwind-variants': async () => {
    const { cn, tv } = await import('tailwind-variants')
    return { cn, define: tv, defineSlots: tv }
  },
  'cva + tailwind-merge': async () => {
    const { cva, cx } = await import('class-variance-authority')
    const { twMerge } = await import('tailwind-merge')
    return {
      cn: (...inputs) => twMerge(cx(...inputs)),
      define: (config) => {
        const variants = cva(config.base, config)
        return (props) => twMerge(variants(props))
      },
    }
  },
  cn: async () => ({ cn: (await import('cn')).cn }),
}
