import { signedIn } from '@porthole/test-support/form-backend';
import { expect, it } from 'vitest';
import { userEvent } from 'vitest/browser';
import { box, combobox, option, showForm } from './show-form.tsx';

// A policy cannot be lifted again, so this test has a page to itself.
it("draws and validates under script-src 'self'; style-src 'self'", async () => {
  const violations = [];
  document.addEventListener('securitypolicyviolation', (event) =>
    violations.push(event.blockedURI),
  );
  document.head.insertAdjacentHTML(
    'beforeend',
    `<meta http-equiv="Content-Security-Policy" content="script-src 'self'; style-src 'self'">`,
  );
  const { values } = await showForm({
    defaultValue: signedIn,
    fields: { database: { enum: ['a', 'b'] } },
  });
  await combobox('Database').click();
  await option('b').click();
  expect(values().database).toBe('b');
  await userEvent.type(box('Port'), '{End}00{Enter}');
  await expect.element(box('Port')).toHaveAccessibleDescription('Enter 65535 or less.');

  // Reports arrive in order, so this known violation shows that none came before it.
  // oxlint-disable-next-line no-new-func, typescript/no-implied-eval
  expect(() => new Function('')).toThrow(EvalError);
  await expect.poll(() => violations).toEqual(['eval']);
});
