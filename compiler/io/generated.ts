/** How every file that Windlass writes into a project starts. */
export const GENERATED = '// Written by Windlass'
