/** Parcel's command, or one of its workers. */
const PARCEL_SCRIPT = /node_modules[\\/](?:\.bin[\\/])?@?parcel(?:[\\/]|$)/

/** Parcel sets no variable by which a plugin could know it. */
export const isParcel = (): boolean => PARCEL_SCRIPT.test(process.argv[1] ?? '')
