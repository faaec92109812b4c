const words = (text: string): ReadonlySet<string> => new Set(text.trim().split(/\s+/))

const VERSION_CONTROL_FOLDERS = words('.git .hg .jj .svn')

const GENERATED_FOLDERS = words(`
  node_modules .pnpm-store .yarn .next .svelte-kit .turbo .vercel .parcel-cache .venv venv __pycache__
`)

const BINARY_EXTENSIONS = words(`
  png jpg jpeg gif webp avif heic ico icns bmp tif tiff psd ai sketch raw
  mp3 m4a aac wav ogg oga opus flac mp4 m4v webm mov avi mkv mpg mpeg
  woff woff2 ttf otf eot glb pdf doc docx xls xlsx ppt pptx odt ods epub
  zip gz tgz br bz2 xz zst tar 7z rar dmg iso deb rpm apk jar war whl
  exe dll so dylib a o lib rlib class pyc wasm node bin dat db sqlite sqlite3 lockb
`)

/** Text that holds no markup. A stylesheet is read, but only for the theme variables it mentions. */
const IRRELEVANT_EXTENSIONS = words('lock log snap bak swp swx tmp')
const IRRELEVANT_FILES = words(
  'package-lock.json pnpm-lock.yaml .gitignore .env .DS_Store .git .pnp.cjs .pnp.loader.mjs .pnp.data.json',
)
/** Secrets, the source map of a stylesheet, and editors' backups and locks. */
const IRRELEVANT_NAME = /^\.env\.|\.css\.map$|~$|^#.*#$|^\.#/

function extensionOf(name: string): string {
  const dot = name.lastIndexOf('.')
  return dot === -1 ? '' : name.slice(dot + 1)
}

export function isVersionControlFolder(name: string): boolean {
  return VERSION_CONTROL_FOLDERS.has(name)
}

export function isGeneratedFolder(name: string): boolean {
  return GENERATED_FOLDERS.has(name)
}

/** Whether a file is worth reading when no pattern asks for it by name. */
export function isScannedByDefault(name: string): boolean {
  const extension = extensionOf(name)
  return !(
    BINARY_EXTENSIONS.has(extension.toLowerCase()) ||
    IRRELEVANT_EXTENSIONS.has(extension) ||
    IRRELEVANT_FILES.has(name) ||
    IRRELEVANT_NAME.test(name)
  )
}
