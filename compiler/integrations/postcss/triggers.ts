import { once } from '../../core/once.js'
import { RebuildTrigger } from '../shared/rebuild-trigger.js'
import { armForBuild, type ServedBuild } from '../shared/session-trigger.js'
import { insideProject, outsideProject, removeAbandonedTriggers } from '../shared/trigger-files.js'
import { isParcel } from './parcel.js'
import { isTurbopack, isTurbopackDev } from './turbopack.js'

/** By stylesheet and options. They outlive a plugin object, because postcss-loader makes one for each run. */
const triggers = new Map<string, RebuildTrigger>()

export const removeAbandonedTriggersOnce = once(() => removeAbandonedTriggers(process.cwd()))

export function disarmTrigger(key: string): void {
  triggers.get(key)?.disarm()
}

/** The file through which the host is made to build this stylesheet again, if it needs one. */
export function armTrigger(key: string, served: ServedBuild): string | undefined {
  // Other hosts notice by its time stamp that an import was saved during the build. Turbopack does not.
  if (served.session.directories.length === 0 && !isTurbopackDev()) return undefined
  const trigger =
    triggers.get(key) ??
    new RebuildTrigger(isTurbopack() || isParcel() ? insideProject(process.cwd()) : outsideProject())
  triggers.set(key, trigger)
  return armForBuild(trigger, served)
}
