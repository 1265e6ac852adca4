import type { Usage } from '../../../kit/subjects/notations/usage';

export default { isSingleSum: true, compoundsInterest: true } satisfies Usage;
