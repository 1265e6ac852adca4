import type { APIRoute } from 'astro';
import { embedScript } from '../../../build/embed-script';

export { examplePaths as getStaticPaths } from '../../../build/authoring/example-paths';

export const GET: APIRoute = async ({ params: { id = '' } }) =>
  new Response(await embedScript(id), { headers: { 'Content-Type': 'text/javascript' } });
