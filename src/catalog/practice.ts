import type { Topic } from '../kit/questions/question';
import { bySlug } from './by-folder';

const loaders = bySlug(import.meta.glob<Topic>('../topics/*/practice/questions.ts', { import: 'default' }));

export function loadTopic(id: string): Promise<Topic> {
  return loaders.get(id)?.() ?? Promise.reject(new Error(`No topic is named ${id}.`));
}
