// Runs one statement, as a process of its own: `node:sqlite` blocks, and cannot be interrupted.
const { DatabaseSync } = require('node:sqlite');

process.on('message', ({ path, sql, params }) => {
  let answer;
  try {
    const database = new DatabaseSync(path, { readOnly: true });
    database.exec('PRAGMA case_sensitive_like = ON');
    database.function('regexp', (pattern, text) =>
      text === null ? null : Number(new RegExp(pattern).test(text)),
    );
    const statement = database.prepare(sql);
    statement.setReadBigInts(true);
    statement.setReturnArrays(true);
    const values = params.map((value) => (typeof value === 'boolean' ? Number(value) : value));
    answer = { columns: statement.columns(), rows: statement.all(...values) };
  } catch (error) {
    answer = { error: error.message };
  }
  // The listener keeps the process alive until the server has the answer and ends it.
  process.send(answer);
});
