import type { Particles } from '../common/particles.ts';

const possessive = 'の';

export const particles: Particles = {
  possessive,
  linkers: [possessive],
  negators: [...'非不無未'],
  afterOrdinal: possessive,
};
