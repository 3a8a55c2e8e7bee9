import type { Role } from '@porthole/protocol';
import type { z } from 'zod';
import type { Principal } from '../access/principal.ts';
import type { Scope } from '../access/scopes.ts';
import type { Services } from '../services.ts';

export type ToolData = Record<string, unknown>;

export interface ToolContext {
  services: Services;
  principal: Principal;
  /** Where the console is served, for links. */
  origin: string;
  signal: AbortSignal;
}

/** An earlier shape of a tool, still served beside it as `<name>_v<major>`. */
export interface OlderVersion {
  version: string;
  input: z.ZodObject;
  /** Its arguments as the current version's. */
  adaptInput: (input: never) => ToolData;
  adaptResult?: (data: ToolData) => ToolData;
  /** Shown in its description and its results, with when it will go. */
  deprecation?: string;
}

export interface Tool<Input extends z.ZodObject = z.ZodObject> {
  name: string;
  title: string;
  description: string;
  /** Default 1.0.0. A change that could break a caller takes a new major version, and keeps the old one. */
  version?: string;
  input: Input;
  /** Other names that clients use for its arguments. */
  aliases?: Record<string, string>;
  /** Reads arguments of Superset's tool that would mislead if they were ignored. */
  adapt?: (given: ToolData) => ToolData;
  /** `sql` also takes a database that the caller may send SQL to. Default `read`. */
  scope?: Scope;
  /** A guest counts as a viewer, unless it `refusesGuests`. */
  role?: Role;
  refusesGuests?: boolean;
  /** Its results are never cached. */
  writes?: boolean | undefined;
  /** It tells how things are right now, so it is never cached either. */
  isLive?: boolean;
  /** `chart`: its result is drawn by the chart app. `app`: only that app calls it. */
  surface?: 'chart' | 'app';
  /** How to ask for less, for when a result is cut. */
  narrowing?: string;
  deprecation?: string | undefined;
  olderVersions?: OlderVersion[];
  run(input: z.output<Input>, context: ToolContext): ToolData | Promise<ToolData>;
}

export function defineTool<Input extends z.ZodObject>(tool: Tool<Input>): Tool {
  return tool;
}

export function withOlderVersions(tool: Tool): Tool[] {
  const older = (tool.olderVersions ?? []).map(
    ({ version, input, adaptInput, adaptResult = (data) => data, deprecation }): Tool => ({
      ...tool,
      name: `${tool.name}_v${Number.parseInt(version, 10)}`,
      version,
      input,
      deprecation,
      run: async (given, context) =>
        adaptResult(await tool.run(tool.input.parse(adaptInput(given as never)), context)),
    }),
  );
  return [tool, ...older];
}
