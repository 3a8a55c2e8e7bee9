/** A `fetch` that answers by route, such as `'GET /v1/connector'`, and records what was asked. */
export function fakeApi(routes) {
  const requests = [];
  async function fetch(address, { method, body, signal, headers }) {
    const url = new URL(address, 'http://localhost');
    const request = {
      route: `${method} ${url.pathname.replace('/api', '')}`,
      query: Object.fromEntries(url.searchParams),
      body: body && JSON.parse(body),
      headers,
      signal,
    };
    requests.push(request);
    const answer = await routes[request.route](request);
    return answer instanceof Response ? answer : Response.json(answer);
  }
  return { fetch, requests, to: (route) => requests.filter((request) => request.route === route) };
}

export function failure(status, message, details) {
  return Response.json({ message, code: 'refused', details }, { status });
}

export function chartAnswer(colnames, coltypes, rows, more) {
  const data = rows.map((row) => Object.fromEntries(colnames.map((name, at) => [name, row[at]])));
  return {
    result: [
      {
        colnames,
        coltypes,
        data,
        truncated: false,
        rejected_filters: [],
        acceleration: { source: 'warehouse', as_of: new Date().toISOString() },
        ...more,
      },
    ],
  };
}
