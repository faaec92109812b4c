const VARIABLE_USE = /var\(\s*(--(?:[\w\u0080-\uffff-]|\\.)+)/g

/** The variables that a value reads, as they are written. */
export function variablesIn(value: string): string[] {
  return Array.from(value.matchAll(VARIABLE_USE), ([, name = '']) => name)
}
