import type { Action } from '../../../../shared/history.ts';
import { msg, UserError } from '../../../../shared/message.ts';
import type { SenseChoice, SenseRules } from '../../../../shared/senses.ts';
import type { SourceLang } from '../../../../shared/text.ts';
import { hypernymChain, sensesOf } from '../../../engine/senses/hierarchy.ts';
import { rankedSenses } from '../../assist/senses/ranked-senses.ts';
import { sensesOfWord, wordNet } from '../../assist/senses/word-senses.ts';
import { renderingsOf } from '../../data/compounds/constituent-translations.ts';
import { noteStepOnPair } from '../../data/lexicon/entry-history.ts';
import { lookUpTerm } from '../../data/lexicon/look-up.ts';
import { pairKeys, termKey, type TermPair } from '../../data/pairs/keys.ts';
import { storeSenseDecision } from '../../data/senses/sense-decisions.ts';
import type { Db } from '../../store/db.ts';
import { undoable } from '../../store/history/actions.ts';
import { write } from '../../store/write.ts';
import { constituentsInUnsplit } from '../compounds/unsplit-constituents.ts';

const HYPERNYMS_SHOWN = 4;

function describe(id: string) {
  const { words, gloss } = wordNet().synset(id);
  return { synset: id, words, gloss, hypernyms: hypernymChain(wordNet(), id, HYPERNYMS_SHOWN) };
}

/** The links of a source term as the lexicon stands, whether or not a job has run. */
export function linkedSenses(db: Db, lang: SourceLang, source: string, rules?: SenseRules) {
  const sourceKey = termKey(lang, source);
  if (!sourceKey) return [];
  const { barred } = lookUpTerm(db, { lang }, source);
  const renderings = [...renderingsOf(db, lang, sourceKey), ...constituentsInUnsplit(db, lang, sourceKey)];
  return sensesOfWord(
    db,
    renderings.filter(({ targetKey }) => !barred.has(targetKey)),
    rules,
  )
    .filter(({ status }) => status !== 'rejected')
    .map(({ target, synset, method, status }) => ({ source, target, ...describe(synset), method, status }));
}

/** Every sense of a pair's English, in WordNet's order, with the link that it has. */
export function senseChoices(db: Db, pair: TermPair): SenseChoice[] {
  const keys = pairKeys(pair);
  const renderings = [{ ...pair, ...keys }, ...renderingsOf(db, pair.lang, keys.sourceKey)];
  const links = sensesOfWord(db, renderings).filter(({ targetKey }) => targetKey === keys.targetKey);
  const ranked = rankedSenses(db, renderings[0], renderings, links);
  return [...new Set([...sensesOf(wordNet(), pair.target), ...links].map(({ synset }) => synset))].map(
    (id) => {
      const link = links.find(({ synset }) => synset === id);
      const confidence = ranked.find(({ synset }) => synset === id)?.confidence;
      return { ...describe(id), confidence, link: link && { method: link.method, status: link.status } };
    },
  );
}

/** Accepting a sense replaces the one that was accepted before. */
export function decideSense(db: Db, pair: TermPair, synset: string, status: 'accepted' | 'rejected'): Action {
  const choice = senseChoices(db, pair).find((sense) => sense.synset === synset);
  const names = { source: pair.source, target: pair.target };
  if (!choice) throw new UserError(msg('{target} has no such sense in WordNet.', names));
  const label =
    status === 'accepted'
      ? msg('Accepted a sense of {source} → {target}', names)
      : msg('Rejected a sense of {source} → {target}', names);
  const keys = pairKeys(pair);
  const decision = { ...pair, ...keys, synset, status, method: choice.link?.method ?? 'picked' } as const;
  return write(db, () => {
    const action = undoable(db, { scope: 'lexicon', label, tables: ['sense_decisions'] }, () =>
      storeSenseDecision(db, decision, choice.words),
    );
    return noteStepOnPair(db, keys, action);
  });
}
