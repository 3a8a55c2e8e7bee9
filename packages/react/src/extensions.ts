// An entry of its own, which nothing else imports: a page that does not opt in downloads none of it.
export {
  PortholeExtensions,
  useExtensions,
  type PortholeExtensionsProps,
  type UseExtensionsResult,
} from './extensions/runtime/porthole-extensions.tsx';
