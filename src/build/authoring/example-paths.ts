import { definitions } from '../../catalog/all-examples';

/** A static path for each example, for routes with an [id]. */
export function examplePaths(): { params: { id: string } }[] {
  return Object.keys(definitions).map((id) => ({ params: { id } }));
}
