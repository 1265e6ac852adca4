import type { Usage } from '../../../kit/subjects/notations/usage';

export default { rates: ['iy'], frequency: () => '@{cy}', hasKeyN: true } satisfies Usage;
