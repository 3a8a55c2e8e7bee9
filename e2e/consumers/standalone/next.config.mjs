export default {
  output: 'standalone',
  outputFileTracingIncludes: {
    '/**': [
      './node_modules/{@polyglot-sql,@bsull,@bytecodealliance,@duckdb}/**',
      './node_modules/@porthole/server/dist/*.html',
    ],
  },
};
