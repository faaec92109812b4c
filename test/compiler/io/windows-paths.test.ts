import { expect, it, vi } from 'vitest'
import { isSamePath, isWithin } from '../../../compiler/io/files.js'

vi.mock('node:path', async (original) => (await original<typeof import('node:path')>()).win32)

it('takes every spelling of a Windows path for the same', () => {
  expect(isSamePath('C:/App/a.css', 'c:\\app\\a.css')).toBe(true)
  expect(isWithin('C:/app', 'c:\\App\\src\\a.css')).toBe(true)
  expect(isWithin('C:/', 'c:\\app')).toBe(true)
  expect(isWithin('C:/app', 'C:\\apple\\a.css')).toBe(false)
  expect(isWithin('C:/app', 'D:\\app\\a.css')).toBe(false)
})
