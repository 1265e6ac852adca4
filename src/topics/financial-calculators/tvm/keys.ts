import type { KeysOf } from '../../../kit/keys/keys';
import { KEY_NAMES } from '../../../kit/subjects/time-value/key-names';
import type definition from './definition';

const keys: KeysOf<typeof definition> = ({ py, cy, ...given }) => [
  {
    ...given,
    py: py.toNumber(),
    cy: cy.toNumber(),
    title: `Computing ${KEY_NAMES[given.solve]}`,
    note: 'Money you receive is positive, and money you pay is negative.',
  },
];

export default keys;
