packages:
  - apps/*
  - packages/*
  - bench
  - e2e
  - test-support

allowBuilds:
  esbuild: true
  node: true
  sharp: false

# Scripts never install on their own: scripts/workspace.mjs decides when.
verifyDepsBeforeRun: false
updateNotifier: false

catalog:
  '@duckdb/node-api': 1.5.6-r.1
  '@types/pg': ^8.15.0
  '@types/react': ^19.2.0
  '@types/react-dom': ^19.2.0
  pg: ^8.23.1
  react: ^19.3.1
  react-dom: ^19.3.1
  snowflake-sdk: ^3.4.1
  zod: ^4.6.7
