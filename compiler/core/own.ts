/** A property of the object itself. Keys come from users' text, and `bg-constructor` must find nothing. */
export function own<Value>(record: Readonly<Record<string, Value>>, key: string): Value | undefined
export function own(record: unknown, key: string): unknown
export function own(record: unknown, key: string): unknown {
  const has = typeof record === 'object' && record !== null && Object.hasOwn(record, key)
  return has ? Reflect.get(record, key) : undefined
}
