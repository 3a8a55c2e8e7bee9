import type { Grammar } from '../dialect.ts';
import type { ValuePart } from './parts.ts';

export interface Token {
  kind: 'word' | 'quoted' | 'string' | 'number' | 'symbol' | 'value';
  /** How it is written out again. */
  sql: string;
  /** A name without its quotes. */
  name: string;
  /** A symbol, or a lower-case word that might be a keyword. Otherwise empty. */
  key: string;
  /** The position of the bracket around it, or -1. */
  parent: number;
  /** For an opening bracket, the position of its closing one. */
  close?: number;
  value?: ValuePart;
}

export function token(kind: Token['kind'], sql: string, name = sql): Token {
  const key = kind === 'word' || kind === 'symbol' ? lowerAscii(sql) : '';
  return { kind, sql, name, key, parent: -1 };
}

/** Engines do not take the Kelvin sign for a K, as `toLowerCase` does. */
const lowerAscii = (text: string): string =>
  text.replace(/[A-Z]+/g, (letters) => letters.toLowerCase());

export const isName = (one: Token | undefined): boolean =>
  one?.kind === 'word' || one?.kind === 'quoted';

export const keyAt = (tokens: Token[], at: number): string => tokens[at]?.key ?? '';

/** The word before the bracket that holds a token: `cast` for the `AS` in `CAST(a AS b)`. */
export const ownerAt = (tokens: Token[], at: number): string =>
  keyAt(tokens, (tokens[at]?.parent ?? -1) - 1);

export const wordSet = (words: string): Set<string> => new Set(words.trim().split(/\s+/));

export function matchAt(pattern: RegExp, text: string, at: number): RegExpExecArray | null {
  pattern.lastIndex = at;
  return pattern.exec(text);
}

/** The names of `a.b.c`, from the first. */
export function pathAt(tokens: Token[], at: number): Token[] {
  const path = tokens.slice(at, at + 1);
  for (let i = at + 1; keyAt(tokens, i) === '.' && isName(tokens[i + 1]); i += 2) {
    path.push(tokens[i + 1] as Token);
  }
  return path;
}

/** A name as the engine looks it up. */
export function fold({ kind, name }: Token, grammar: Grammar): string {
  if (grammar === 'trino') return name.toLowerCase();
  if (kind === 'quoted') return name;
  if (grammar === 'snowflake') return name.toUpperCase();
  return grammar === 'postgresql' ? lowerAscii(name) : name;
}

/** Equal for two spellings of one alias. */
export function identity(one: Token, grammar: Grammar): string {
  return grammar === 'duckdb' || grammar === 'mysql' ? lowerAscii(one.name) : fold(one, grammar);
}
