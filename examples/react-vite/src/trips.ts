export interface Trip {
  name: string
  summary: string
  length: string
  price: number
  hue: 'sky' | 'teal' | 'amber' | 'rose' | 'indigo' | 'emerald'
}

export const TRIPS: Trip[] = [
  {
    name: 'First sail',
    summary: 'Take the helm in sheltered water, with a skipper beside you.',
    length: '3 hours',
    price: 45,
    hue: 'sky',
  },
  {
    name: 'Seal islands',
    summary: 'Anchor off the outer rocks and watch the colony at low tide.',
    length: '6 hours',
    price: 90,
    hue: 'teal',
  },
  {
    name: 'Sunset run',
    summary: 'An easy reach down the coast, and supper on the way home.',
    length: '2 hours',
    price: 38,
    hue: 'amber',
  },
  {
    name: 'Race night',
    summary: 'Join a crew for the weekly race around the harbour buoys.',
    length: '3 hours',
    price: 25,
    hue: 'rose',
  },
  {
    name: 'Night passage',
    summary: 'Stand a watch, and find your way by lights and stars.',
    length: '14 hours',
    price: 160,
    hue: 'indigo',
  },
  {
    name: 'River weekend',
    summary: 'Follow the estuary inland and sleep aboard at a quiet quay.',
    length: '2 days',
    price: 240,
    hue: 'emerald',
  },
]
