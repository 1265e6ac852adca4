import type { APIRoute } from 'astro';
import { readStory } from '../../../build/authoring/read-story';
import { storyOf } from '../../../components/example/story';

export { examplePaths as getStaticPaths } from '../../../build/authoring/example-paths';

export const GET: APIRoute = async ({ params: { id = '' } }) => {
  const { data, body = '' } = await storyOf(id);
  return Response.json(readStory(data.title, body));
};
