import type { Usage } from '../../../kit/subjects/notations/usage';

export default { isSingleSum: true } satisfies Usage;
