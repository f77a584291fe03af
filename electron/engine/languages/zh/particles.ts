import type { Particles } from '../common/particles.ts';

const possessive = '的';

export const particles: Particles = { possessive, linkers: [possessive, '之'], negators: [...'非不无未'] };
