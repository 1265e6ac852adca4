import type { APIRoute } from 'astro';
import { formulaTemplates } from '../../../build/typeset/formula-templates';

export { examplePaths as getStaticPaths } from '../../../build/authoring/example-paths';

export const GET: APIRoute = ({ params: { id = '' } }) => Response.json(formulaTemplates(id));
