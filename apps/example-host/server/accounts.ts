export interface Visitor {
  id: string;
  tenant: string;
  company: string;
}

/** The product's customers. Each `tenant` is a value of the sample's column of that name. */
export const ACCOUNTS: [Visitor, ...Visitor[]] = [
  { id: 'acme-owner', tenant: 'acme', company: 'Acme Outfitters' },
  { id: 'globex-owner', tenant: 'globex', company: 'Globex Trading' },
];

/** The demo believes a cookie. A real product reads its own sign-in here, on every request. */
export function visitorOf(tenant: unknown): Visitor {
  return ACCOUNTS.find((account) => account.tenant === tenant) ?? ACCOUNTS[0];
}
