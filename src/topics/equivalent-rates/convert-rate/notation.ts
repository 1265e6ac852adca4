import type { Usage } from '../../../kit/subjects/notations/usage';

export default { rates: ['found'], convertsRate: true } satisfies Usage;
