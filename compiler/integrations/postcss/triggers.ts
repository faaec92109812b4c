import { utimes } from 'node:fs/promises'
import { once } from '../../core/once.js'
import { startLookout } from '../shared/lookout.js'
import { RebuildTrigger } from '../shared/rebuild-trigger.js'
import { armForBuild, type ServedBuild } from '../shared/session-trigger.js'
import {
  insideProject,
  nearestModules,
  outsideProject,
  removeAbandonedTriggers,
} from '../shared/trigger-files.js'
import { isParcel } from './parcel.js'
import { isTurbopack, isTurbopackDev } from './turbopack.js'

/** By stylesheet and options. They outlive a plugin object, because postcss-loader makes one for each run. */
const triggers = new Map<string, RebuildTrigger>()
const failureLookouts = new Map<string, () => void>()

export const removeAbandonedTriggersOnce = once(() => removeAbandonedTriggers(process.cwd()))

function placeForHost(): string | undefined {
  if (isTurbopack()) return insideProject(process.cwd())
  return isParcel() ? nearestModules(process.cwd()) : outsideProject()
}

export function disarmTrigger(key: string): void {
  triggers.get(key)?.disarm()
  failureLookouts.get(key)?.()
  failureLookouts.delete(key)
}

/**
 * A run that throws delivers no messages, so the host watches only the stylesheet and the file with the
 * mistake. After an edit of an import or a config, this renews the stylesheet's time stamp.
 */
export function retryAfterEdit(key: string, input: string, { session, since }: ServedBuild): void {
  const unwatched = session.stylesheets.filter((path) => path !== input)
  const touch = (): Promise<void> => utimes(input, new Date(), new Date()).catch(() => undefined)
  failureLookouts.get(key)?.()
  failureLookouts.set(key, startLookout({ handedOver: [], unwatched, since }, touch))
}

/** The file through which the host is made to build this stylesheet again, if it needs one. */
export function armTrigger(key: string, served: ServedBuild): string | undefined {
  // Other hosts notice by its time stamp that an import was saved during the build. Turbopack does not.
  if (served.session.directories.length === 0 && !isTurbopackDev()) return undefined
  const trigger = triggers.get(key) ?? new RebuildTrigger(placeForHost())
  triggers.set(key, trigger)
  return armForBuild(trigger, served)
}
