/** With the timestamp, this stays under the 255 bytes that file systems allow. */
const MAX_CHARACTERS = 55;
/** Controls, direction overrides, lone surrogates, and what a file system refuses. */
const UNSAFE = /[\p{Cc}\p{Cs}\p{Bidi_Control}\s"*/:<>?\\|]+/gu;

/** Names the download after `name`, whatever that holds. */
export function contentDisposition(name: string, extension: string, now: Date): string {
  const cleaned = name.replace(UNSAFE, ' ').replace(/^[ .]+/, '');
  const stem = Array.from(cleaned).slice(0, MAX_CHARACTERS).join('').trim() || 'export';
  const stamp = now.toISOString().slice(0, 19).replace(/[-:]/g, '').replace('T', '_');
  const file = `${stem}_${stamp}.${extension}`;
  const encoded = encodeURIComponent(file).replace(
    /['()]/g,
    (one) => `%${one.charCodeAt(0).toString(16)}`,
  );
  return `attachment; filename="${file.replace(/[^\w .()-]/gu, '_')}"; filename*=UTF-8''${encoded}`;
}
