/** The shape of a pino logger. Secrets never reach it. */
export interface Logger {
  info(fields: Record<string, unknown>, message: string): void;
  warn(fields: Record<string, unknown>, message: string): void;
  error(fields: Record<string, unknown>, message: string): void;
}

export const LOG_LEVELS = ['info', 'warn', 'error'] as const;
export type LogLevel = (typeof LOG_LEVELS)[number];

function write(level: LogLevel, fields: Record<string, unknown>, message: string): void {
  const line = JSON.stringify(
    { level, time: new Date().toISOString(), msg: message, ...fields },
    (_key, value: unknown) => (value instanceof Error ? (value.stack ?? value.message) : value),
  );
  process.stderr.write(`${line}\n`);
}

/** Lines of JSON. Standard output belongs to the host, so they go to standard error. */
export function jsonLogger(least: LogLevel): Logger {
  const at = (level: LogLevel): Logger['info'] =>
    LOG_LEVELS.indexOf(level) < LOG_LEVELS.indexOf(least)
      ? () => undefined
      : (fields, message) => write(level, fields, message);
  return { info: at('info'), warn: at('warn'), error: at('error') };
}
