/** The shape of a pino logger. Secrets never reach it. */
export interface Logger {
  info(fields: Record<string, unknown>, message: string): void;
  warn(fields: Record<string, unknown>, message: string): void;
  error(fields: Record<string, unknown>, message: string): void;
}

function write(level: string, fields: Record<string, unknown>, message: string): void {
  const line = JSON.stringify(
    { level, time: new Date().toISOString(), msg: message, ...fields },
    (_key, value: unknown) => (value instanceof Error ? (value.stack ?? value.message) : value),
  );
  process.stderr.write(`${line}\n`);
}

/** Standard output belongs to the host, so only trouble is written, and to standard error. */
export const defaultLogger: Logger = {
  info: () => undefined,
  warn: (fields, message) => write('warn', fields, message),
  error: (fields, message) => write('error', fields, message),
};
