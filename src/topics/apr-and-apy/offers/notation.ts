import type { Usage } from '../../../kit/subjects/notations/usage';

export default {
  rates: ['rate-a', 'rate-b'],
  frequency: (key) => `@{frequency-${key.slice(-1)}}`,
} satisfies Usage;
