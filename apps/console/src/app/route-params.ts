import { notFound } from 'next/navigation';

type Query = Record<string, string | string[] | undefined>;

export interface RouteProps {
  params: Promise<{ id?: string }>;
  searchParams: Promise<Query>;
}

export function idOrNotFound(text: Query[string]): number {
  return typeof text === 'string' && /^[1-9]\d{0,8}$/.test(text) ? Number(text) : notFound();
}
