import type { Identity } from '@porthole/protocol';
import { createContext, use, useEffect, useState, type ReactNode } from 'react';
import { useSWRConfig } from 'swr';
import { signedOut } from '../api/request.ts';
import { useRead } from '../api/use-api.ts';
import { openAsModal } from '../ui/dialog.tsx';
import { Failure, Loading } from '../ui/feedback.tsx';
import { SignIn } from './sign-in.tsx';

const IdentityContext = createContext<Identity | undefined>(undefined);

export function useIdentity(): Identity {
  const identity = use(IdentityContext);
  if (!identity) throw new Error('useIdentity() needs a <SessionGate> above it.');
  return identity;
}

/** Shows the sign-in page whenever the API asks for it. */
export function SessionGate({ children }: { children: ReactNode }): ReactNode {
  const { data: identity, error, mutate: reload } = useRead<Identity>('/v1/me');
  const { mutate } = useSWRConfig();
  const [needsSignIn, setNeedsSignIn] = useState(false);

  useEffect(() => {
    const ask = (): void => setNeedsSignIn(true);
    signedOut.addEventListener('change', ask);
    return () => signedOut.removeEventListener('change', ask);
  }, []);

  async function resume(): Promise<void> {
    await reload();
    setNeedsSignIn(false);
    void mutate(() => true);
  }

  return (
    <>
      {needsSignIn && (
        // A modal, since one that is open on the page beneath would block anything less.
        <dialog
          ref={openAsModal}
          className="cover"
          aria-label="Sign in"
          onClose={({ currentTarget }) => currentTarget.isConnected && currentTarget.showModal()}
        >
          <SignIn onSignedIn={resume} />
        </dialog>
      )}
      {!needsSignIn && !identity && (
        <main className="centered">
          {error ? <Failure error={error} onRetry={() => void reload()} /> : <Loading />}
        </main>
      )}
      {identity && (
        // The page stays mounted, so that a session that ends loses no unsaved work.
        <div hidden={needsSignIn}>
          <IdentityContext value={identity}>{children}</IdentityContext>
        </div>
      )}
    </>
  );
}
