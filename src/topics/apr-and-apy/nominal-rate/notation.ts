import type { Usage } from '../../../kit/subjects/notations/usage';

export default {} satisfies Usage;
