const SUBJECTS = 'carts clicks events ledger orders people quotes refund stocks visits'.split(' ');

/** 10,000 names, sorted, from `carts_000` to `visits_999`. */
export const tableNames: string[] = SUBJECTS.flatMap((subject) =>
  Array.from({ length: 1000 }, (_, index) => `${subject}_${String(index).padStart(3, '0')}`),
);
