import { RebuildTrigger } from './rebuild-trigger.js'
import { insideProject } from './trigger-files.js'

interface LoaderContext {
  readonly rootContext: string
  addDependency(path: string): void
}

type Loader<Context> = (this: Context, source: string) => Promise<string>

/**
 * Turbopack reads a loader's dependencies only after the loader has ended, and takes a file that was saved
 * in between for the one that the loader saw. This has the loader run again after such a save.
 */
export function catchingLateSaves<Context extends LoaderContext>(loader: Loader<Context>): Loader<Context> {
  return async function (source) {
    if (!process.env.TURBOPACK || process.env.NODE_ENV !== 'development') return loader.call(this, source)
    const since = Date.now()
    const handedOver: string[] = []
    const addDependency = (path: string): void => {
      handedOver.push(path)
      this.addDependency(path)
    }
    const result = await loader.call({ ...this, addDependency }, source)
    if (handedOver.length === 0) return result
    // Each run has its own, because the server and the browser run the loader separately.
    const trigger = new RebuildTrigger(insideProject(this.rootContext))
    const file = trigger.arm({ handedOver, unwatched: [], since }, async () => true)
    if (file !== undefined) this.addDependency(file)
    return result
  }
}
