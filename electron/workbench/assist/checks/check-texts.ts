import type { Flag, OfficeProfile } from '../../../../shared/checks.ts';
import type { SourceLang } from '../../../../shared/text.ts';
import type { CheckedSegment, Pair } from '../../../engine/checks/pair.ts';
import { ENGLISH_CLAIM_START } from '../../../engine/languages/en/claims.ts';
import { languages } from '../../../engine/languages/index.ts';
import { perLanguage } from '../../store/per-language.ts';
import type { Db } from '../../store/db.ts';
import { getCheckSettings } from './check-settings.ts';
import { openChecker } from './checker.ts';
import { spellingDictionary } from './word-list.ts';

const CLAIM_START = /(?<=^|[\n。])(?=\s*(?:[\d０-９]+\s*[.．、](?![\d０-９])|【[^】]+[\d０-９]】))/;

/** Claims are checked one by one where both sides have as many; any other text is checked whole. */
function toSegments(lang: SourceLang, { source, target }: Pair): CheckedSegment[] {
  const language = languages[lang];
  const cut = (text: string, at: RegExp) => text.split(at).filter((piece) => piece.trim());
  const [sources, targets] = [cut(source, CLAIM_START), cut(target, ENGLISH_CLAIM_START)];
  const areClaims = sources.some((piece) => language.claims.reference.test(language.key(piece)));
  return areClaims && sources.length === targets.length
    ? sources.map((piece, id) => ({ id, source: piece, target: targets[id] }))
    : [{ id: 0, source, target }];
}

/** For texts that are no documents of the workspace. `profile` stands in for the workspace's setting. */
export async function openTextChecker(db: Db, profile?: OfficeProfile) {
  const [settings, inDictionary] = [getCheckSettings(db), await spellingDictionary()];
  const checkers = perLanguage((lang) =>
    openChecker(db, { lang }, { ...settings, profile: profile ?? settings.profile }, inDictionary),
  );
  return (lang: SourceLang, pair: Pair): Flag[] => checkers[lang](toSegments(lang, pair)).flags;
}
