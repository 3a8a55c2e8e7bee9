import type { NextConfig } from 'next';

// The Content-Security-Policy holds a nonce, so src/proxy.ts sets it.
const securityHeaders = {
  'Cross-Origin-Opener-Policy': 'same-origin',
  'Permissions-Policy': 'camera=(), geolocation=(), microphone=()',
  'Referrer-Policy': 'same-origin',
  'X-Content-Type-Options': 'nosniff',
  'X-Frame-Options': 'DENY',
};

const config: NextConfig = {
  agentRules: false,
  // Its check for advisories would call the network during a build.
  experimental: { agentUpgrade: false },
  images: { unoptimized: true },
  poweredByHeader: false,
  serverExternalPackages: ['@duckdb/node-api', 'ioredis', 'mysql2', 'pg', 'snowflake-sdk'],
  // `npm test` checks types, so `npm start` need not wait for it.
  typescript: { ignoreBuildErrors: true },
  headers: async () => [
    {
      source: '/:path*',
      headers: Object.entries(securityHeaders).map(([key, value]) => ({ key, value })),
    },
  ],
};

export default config;
