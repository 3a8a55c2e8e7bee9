import { z } from 'zod';
import { descriptionSchema, nameSchema, type StoredObject } from './envelope.ts';

export interface AnnotationLayer extends StoredObject {
  name: string;
  descr: string | null;
  shared: boolean;
}

export interface Annotation {
  id: number;
  short_descr: string;
  long_descr: string | null;
  /** ISO times in UTC. They are equal for an event. */
  start_dttm: string;
  end_dttm: string;
  json_metadata: string | null;
}

export const annotationLayerInputSchema = z.object({
  name: nameSchema,
  descr: descriptionSchema.nullish(),
  shared: z.boolean().optional(),
});

/** A time with no offset is in UTC. */
const time = z
  .string()
  .trim()
  .transform((text) => text.replace(' ', 'T'))
  .pipe(
    z.union(
      [z.iso.date(), z.iso.datetime({ local: true, offset: true })],
      'Expected a time such as 2024-01-31T09:00',
    ),
  )
  .transform((text) => new Date(/T[^Z+-]*$/.test(text) ? `${text}Z` : text).toISOString());

export const annotationInputSchema = z.object({
  short_descr: nameSchema,
  long_descr: descriptionSchema.nullish(),
  start_dttm: time,
  end_dttm: time.nullish(),
  json_metadata: descriptionSchema.nullish(),
});
