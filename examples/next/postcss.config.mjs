export default { plugins: { 'windlass/postcss': {} } }
