import { sharedPorthole } from '@porthole/server/launcher';

async function handle(request: Request): Promise<Response> {
  const porthole = await sharedPorthole(process.env);
  return porthole.fetch(request);
}

export { handle as DELETE, handle as GET, handle as OPTIONS, handle as POST, handle as PUT };
