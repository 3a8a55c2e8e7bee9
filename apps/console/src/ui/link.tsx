import NextLink from 'next/link';
import type { ComponentProps, ReactNode } from 'react';

/** Pages are rendered for each request and fetch their own data, so prefetching only slows the one in view. */
export function Link(props: ComponentProps<typeof NextLink>): ReactNode {
  return <NextLink {...props} prefetch={false} />;
}
