import { useState, type ReactNode } from 'react';
import { request } from '../api/request.ts';
import { useAction } from '../api/use-api.ts';
import { Failure } from '../ui/feedback.tsx';
import { Logo } from '../ui/logo.tsx';

export function SignIn({ onSignedIn }: { onSignedIn: () => Promise<void> }): ReactNode {
  const [password, setPassword] = useState('');
  const signIn = useAction(async () => {
    await request('/v1/security/login', 'POST', { password, session: true });
    await onSignedIn();
  });

  return (
    <main className="centered">
      <Logo />
      <form
        className="card sign-in"
        onSubmit={(event) => {
          event.preventDefault();
          signIn.run();
        }}
      >
        <div>
          <h1>Sign in</h1>
          <p className="muted">
            Use the password that this server has in <code>PORTHOLE_ADMIN_PASSWORD</code>.
          </p>
        </div>
        <input hidden readOnly name="username" autoComplete="username" value="admin" />
        <label className="field">
          Admin password
          <input
            className="input"
            type="password"
            name="password"
            autoComplete="current-password"
            autoFocus
            required
            value={password}
            onChange={(event) => setPassword(event.target.value)}
          />
        </label>
        {signIn.error && <Failure error={signIn.error} />}
        <button className="button primary" aria-disabled={signIn.pending}>
          Sign in
        </button>
      </form>
    </main>
  );
}
