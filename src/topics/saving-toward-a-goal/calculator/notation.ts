import type { Usage } from '../../../kit/subjects/notations/usage';

export default { compoundsInterest: true } satisfies Usage;
