import type { Usage } from '../../../kit/subjects/notations/usage';

export default { frequency: () => '@{n}' } satisfies Usage;
