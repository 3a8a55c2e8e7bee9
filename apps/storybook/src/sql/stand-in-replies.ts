/** What the stand-in for a model is told to say while the stories are recorded, by question. */
export const STAND_IN_REPLIES: Record<string, object> = {
  'Revenue by month in 2025': {
    sql: "SELECT date_trunc('month', ordered_at) AS month, sum(amount) AS revenue\nFROM orders\nWHERE year(ordered_at) = 2025\nGROUP BY 1\nORDER BY 1",
    message: 'The sum of order amounts in each month of 2025.',
  },
  'And by channel?': {
    sql: 'SELECT channel, sum(amount) AS revenue\nFROM orders\nWHERE year(ordered_at) = 2025\nGROUP BY 1\nORDER BY 2 DESC',
    message: 'The sum of order amounts in 2025, for each channel.',
  },
  'List the nations': { sql: 'SELECT * FROM nations ORDER BY 1', message: 'Every nation.' },
  'Who is our best customer?': { clarification: 'Best by revenue, or by number of orders?' },
  'Did rain affect sales?': { unanswerable: 'The data holds nothing about the weather.' },
};
