import type { Usage } from '../../../kit/subjects/notations/usage';

export default { rates: ['r'], compoundsInterest: true } satisfies Usage;
