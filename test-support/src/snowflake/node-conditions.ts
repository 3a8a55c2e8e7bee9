import { registerHooks } from 'node:module';

// Vitest can start Node with the bundlers' `module` condition, under which the driver's AWS
// packages resolve to files that Node cannot load.
if (process.execArgv.includes('module')) {
  registerHooks({
    resolve: (specifier, context, next) =>
      next(specifier, {
        ...context,
        conditions: context.conditions.filter((name) => name !== 'module'),
      }),
  });
}
