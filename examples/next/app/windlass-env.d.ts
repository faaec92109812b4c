// Written by Windlass from the project's stylesheet. Change that, and not this file.

import 'windlass'

declare module 'windlass' {
  interface Register {
    breakpoint: 'sm' | 'tablet' | 'md' | 'lg' | 'xl' | '2xl'
  }
}
