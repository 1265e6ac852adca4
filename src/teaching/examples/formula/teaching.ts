import type { Teaching } from '../../model/teaching';
import { longRun, type Values } from './long-run';

export default {
  diagrams: { 'long-run': longRun },
} satisfies Teaching<Values>;
