import { wordSet } from '../common/word-lists.ts';

/** What is written solid with the word after it: polyimide, microlens, dimethylsiloxane. */
export const COMBINING_FORMS = wordSet(
  'anti auto bio co de electro hetero homo hydro hyper inter iso macro magneto meta micro mono multi nano neo neuro',
  'non opto photo piezo poly post pre re semi sub super tele thermo trans ultra un immuno',
  'di tri tetra penta hexa hepta octa deca bis tris oligo per cyclo ortho para meth',
  'acetyl acryl acrylo acyl alkoxy alkyl alkylene allyl amido amino aryl azo benzo benzyl bromo butoxy butyl butylene',
  'carbo carboxy chloro cyano ethoxy ethyl fluoro glyco hexyl hydroxy iodo keto lipo methoxy methyl nitro octyl organo',
  'oxo oxy phenoxy phenyl phospho propyl silyl sulfo sulfonyl thio',
);
