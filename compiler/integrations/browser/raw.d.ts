/** The bundler inlines such a file as text. */
declare module '*.css?raw' {
  const text: string
  export default text
}
