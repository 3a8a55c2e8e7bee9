import { createServer } from 'node:http';

process.once('disconnect', () => process.exit());
process.once('message', ({ body }) => {
  const bytes = Buffer.from(body);
  const headers = { 'Content-Type': 'application/json', 'Content-Length': bytes.length };
  const server = createServer((request, response) => {
    request.resume().on('end', () => response.writeHead(200, headers).end(bytes));
  }).listen(0, '127.0.0.1', () => process.send(server.address().port));
});
