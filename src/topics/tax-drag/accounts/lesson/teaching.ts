import type { Teaching } from '../../../../kit/lesson/teaching';
import type example from '../definition';

export default {
  variations: {
    'same-tax-later': ({ tax }) => ({ 'tax-later': tax }),
    'higher-tax-later': ({ tax }) => ({ 'tax-later': tax.plus('0.08') }),
  },
} satisfies Teaching<typeof example>;
