/** What each tab of the result shows. */
const FORMATS = {
  Classes: (conversion) => windlassConvert.printRules(conversion),
  Recipes: (conversion) => conversion.recipe,
  'Leftover CSS': (conversion) => conversion.leftover,
}
const FILE_NAME = 'old.css'
/** Long enough to finish a word, so that a large stylesheet is not converted at every key. */
const PAUSE = 200

function setUpConverter() {
  const [source, nearest, result, remarks] = ['old-css', 'nearest', 'converted', 'remarks'].map((id) =>
    document.getElementById(id),
  )
  let designSystem
  let format
  let wantsRecipes
  let timer

  function convert() {
    if (!designSystem) return
    try {
      const options = { from: FILE_NAME, nearest: nearest.checked, recipe: wantsRecipes }
      const conversion = windlassConvert.convertCss(source.value, designSystem, options)
      result.textContent = FORMATS[format](conversion)
      remarks.textContent = windlassConvert.printRemarks(conversion, FILE_NAME).join('\n')
    } catch (error) {
      if (!error.diagnostic) throw error
      result.textContent = ''
      remarks.textContent = error.message
    }
  }

  function convertSoon() {
    clearTimeout(timer)
    timer = setTimeout(convert, PAUSE)
  }

  for (const control of [source, nearest]) control.addEventListener('input', convertSoon)
  document.addEventListener('build', ({ detail }) => {
    if (detail.designSystem !== designSystem) convertSoon()
    designSystem = detail.designSystem
  })
  offerChoice(document.getElementById('formats'), Object.keys(FORMATS), (label) => {
    format = label
    // Recipes leave other CSS over than classes do, so the leftovers are those of the last of the two.
    if (label !== 'Leftover CSS') wantsRecipes = label === 'Recipes'
    convert()
  })
}

setUpConverter()
