import react from '@vitejs/plugin-react';
import { defineConfig } from 'vite';

export default defineConfig({
  plugins: [react()],
  // React, Mantine, the router and zod come to about 700 kB, which every page needs.
  build: { chunkSizeWarningLimit: 800 },
  server: {
    host: '127.0.0.1',
    // The Host header is kept, since the admin API compares it with the Origin of each change.
    proxy: { '/api': { target: `http://127.0.0.1:${process.env.ADMIN_PORT || 3001}`, changeOrigin: false } },
  },
});
