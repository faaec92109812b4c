/** A copy of plain data. A slice of a file's text keeps all of that text in memory, and its copy does not. */
export function detached<Data extends object>(data: Data): Data {
  // For small values this takes half the time of structuredClone.
  return JSON.parse(JSON.stringify(data)) as Data
}
