import { useEffect } from 'react';

/** Has the browser ask before the page goes, while there is work that it would lose. */
export function useUnloadWarning(isUnsaved: boolean): void {
  useEffect(() => {
    const warn = (event: Event): void => event.preventDefault();
    if (isUnsaved) window.addEventListener('beforeunload', warn);
    return () => window.removeEventListener('beforeunload', warn);
  }, [isUnsaved]);
}
