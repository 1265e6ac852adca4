import type { Decimal } from '../../../../engine/basics/decimal';
import type { Teaching } from '../../../../kit/lesson/teaching';

export default {
  variations: {
    'same-tax-later': ({ tax }) => ({ 'tax-later': tax }),
    'higher-tax-later': ({ tax }) => ({ 'tax-later': tax.plus('0.08') }),
  },
} satisfies Teaching<Record<'tax' | 'tax-later', Decimal>>;
