/** The values of `data-theme` in theme.css. */
export const BRANDS = [
  { value: 'harbor', title: 'Harbor' },
  { value: 'grove', title: 'Grove' },
  { value: 'ember', title: 'Ember' },
] as const
