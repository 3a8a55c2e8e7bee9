import { ConnectorError } from './connector-error.ts';

export interface DriverOptions {
  /**
   * Loads the driver, as in `() => import('pg')`. Needed only where a bundler must see the import
   * to ship the package, as on serverless platforms.
   */
  driver?: () => Promise<unknown>;
}

function isMissing(error: unknown, packageName: string): boolean {
  return (
    error instanceof Error &&
    /Cannot find (package|module)/.test(error.message) &&
    error.message.includes(`'${packageName}'`)
  );
}

/** Imports an optional driver on first use, out of sight of the host's bundler. */
export async function loadDriver<Driver>(
  packageName: string,
  options: DriverOptions,
): Promise<Driver> {
  try {
    const loaded: unknown = await (options.driver?.() ??
      import(/* webpackIgnore: true */ /* turbopackIgnore: true */ /* @vite-ignore */ packageName));
    return loaded as Driver;
  } catch (error) {
    if (!isMissing(error, packageName)) throw error;
    throw new ConnectorError(
      'driver_missing',
      `This needs the package ${packageName}. Install it on the server: npm install ${packageName}`,
    );
  }
}
