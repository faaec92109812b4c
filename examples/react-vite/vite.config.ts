import react from '@vitejs/plugin-react'
import { defineConfig } from 'vite'
import windlass from 'windlass/vite'

export default defineConfig({ plugins: [react(), windlass()] })
