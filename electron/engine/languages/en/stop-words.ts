import { wordSet } from '../common/word-lists.ts';

export const STOP_WORDS = wordSet(
  'a an the and or but nor of to in on at by for from with without into onto upon over under between',
  'among through via as is are was were be been being am has have had having do does did it its itself',
  'this that these those there their them they which who whom whose what when where wherein whereby',
  'while so such than then thus thereby therefore thereof thereto therein can could may might must',
  'shall should will would not no also each every both either all any some said i we you he she his her',
  'our your if',
);
