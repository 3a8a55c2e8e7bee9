packages:
  - apps/*
  - packages/*
  - bench
  - e2e
  - examples/*
  - test-support
  - test-support/react-18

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
  mysql2: ^3.27.0
  pg: ^8.23.1
  react: ^19.3.1
  react-dom: ^19.3.1
  snowflake-sdk: ^3.4.1
  zod: ^4.6.7

packageExtensions:
  # npm reads the root's manifest when it installs from git, and does not know `workspace:`.
  porthole:
    dependencies:
      '@porthole/extension-kit': workspace:*
      '@porthole/server': workspace:*
      '@porthole/test-support': workspace:*
  # A test uses Superset's HTTP client alone, which needs none of its user interface.
  '@superset-ui/core':
    dependencies:
      json-bigint: ^1.0.0
overrides:
  '@superset-ui/core>@babel/runtime': '-'
  '@superset-ui/core>@types/json-bigint': '-'
  '@superset-ui/core>@vx/responsive': '-'
  '@superset-ui/core>csstype': '-'
  '@superset-ui/core>d3-format': '-'
  '@superset-ui/core>d3-interpolate': '-'
  '@superset-ui/core>d3-scale': '-'
  '@superset-ui/core>d3-time': '-'
  '@superset-ui/core>d3-time-format': '-'
  '@superset-ui/core>jed': '-'
  '@superset-ui/core>math-expression-evaluator': '-'
  '@superset-ui/core>pretty-ms': '-'
  '@superset-ui/core>react-error-boundary': '-'
  '@superset-ui/core>react-markdown': '-'
  '@superset-ui/core>rehype-raw': '-'
  '@superset-ui/core>rehype-sanitize': '-'
  '@superset-ui/core>remark-gfm': '-'
  '@superset-ui/core>reselect': '-'
  '@superset-ui/core>rison': '-'
  '@superset-ui/core>seedrandom': '-'
  '@superset-ui/core>xss': '-'
  '@superset-ui/core>@emotion/cache': '-'
  '@superset-ui/core>@emotion/react': '-'
  '@superset-ui/core>@emotion/styled': '-'
  '@superset-ui/core>@testing-library/dom': '-'
  '@superset-ui/core>@testing-library/jest-dom': '-'
  '@superset-ui/core>@testing-library/react': '-'
  '@superset-ui/core>@testing-library/react-hooks': '-'
  '@superset-ui/core>@testing-library/user-event': '-'
  '@superset-ui/core>@types/react': '-'
  '@superset-ui/core>@types/react-loadable': '-'
  '@superset-ui/core>@types/tinycolor2': '-'
  '@superset-ui/core>react': '-'
  '@superset-ui/core>react-loadable': '-'
  '@superset-ui/core>tinycolor2': '-'
