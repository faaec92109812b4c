'use client'

import { Tabs as Primitive } from 'radix-ui'
import { createSlots } from 'windlass/react'
import { tabs } from './tabs.recipe.js'

const { root, part } = createSlots(tabs)

export const Tabs = root(Primitive.Root)
export const TabsList = part(Primitive.List, 'list')
export const TabsTrigger = part(Primitive.Trigger, 'trigger')
export const TabsContent = part(Primitive.Content, 'content')
