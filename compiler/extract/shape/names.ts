/** The names that JavaScript, the DOM and the class libraries give a meaning. None of them is the user's to choose. */

/** Functions that take clsx's arguments. */
export const CLASS_LIST_FUNCTIONS = ['cn', 'cx', 'clsx', 'classNames', 'classnames', 'twMerge', 'twJoin']
export const RECIPE_FUNCTIONS = ['recipe', 'cva', 'tv']

const CLASS_PROP = /^(?:class|className)$|(?:ClassName|[a-z]Class|-class)$/
const CLASS_MAP_PROP = /^(?:classNames|classes)$|(?:ClassNames|[a-z]Classes)$/
/** A string can come back from these attributes of a DOM element, or be parsed as markup. */
const LIVE_ATTRIBUTE = /class|^(?:data-|(?:default)?value$|children$|dangerously|srcdoc$|ref$)/i

/** The methods that make a string which may hold a word that was not there before. */
export const EDITING_METHODS: ReadonlySet<string> = new Set(
  'join concat replace replaceAll toLowerCase toLocaleLowerCase toUpperCase slice substring substr split padStart padEnd repeat'.split(
    ' ',
  ),
)

/** `className`, `iconClassName`, `activeClass`. */
export const isClassProp = (name: string): boolean => CLASS_PROP.test(name)

/** `classNames={{ header: '…' }}`. */
export const isClassMapProp = (name: string): boolean => CLASS_MAP_PROP.test(name)

/** Whether no code can read a string back from this JSX attribute. */
export const isDeadAttribute = (name: string, isOnDomElement: boolean): boolean =>
  /^(?:key$|aria-|data-test)/.test(name) || (isOnDomElement && !LIVE_ATTRIBUTE.test(name))
