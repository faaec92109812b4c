import { __unstable__loadDesignSystem } from '@tailwindcss/node'
import { WITHOUT_PREFLIGHT } from '../../../support/differential.js'
import { repositoryRoot } from '../../../support/project.js'

export const WITHOUT_THEME = '@import "tailwindcss/utilities";'

const tailwind = await __unstable__loadDesignSystem(WITHOUT_PREFLIGHT, { base: repositoryRoot })

export const tailwindClassList = () => tailwind.getClassList()

/** Tailwind's names, so that a utility which we lack is generated all the same. */
export const tailwindVocabulary = {
  roots: tailwind.utilities.keys('functional'),
  wholeNames: tailwind.utilities.keys('static'),
}
