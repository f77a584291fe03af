import type { Words } from '../../common/tree.ts';
import { lastOf } from './base/reading.ts';
import { INTRODUCING, SUBJECT_MATTER } from './base/word-classes.ts';
import type { Chunk, Expectation } from './chunks.ts';

/** Where a sentence stands: after a full stop, or as an item after a colon or semicolon. A command follows "configured to:". */
export type Opening = 'fresh' | 'item' | 'step' | 'command';

export interface PlacedChunk extends Chunk {
  text: string;
  /** The English mark after it, the number before it, and the sign of its step. */
  mark: string;
  label?: Words;
  sign?: Words;
}

/** What leads up to a list of bare verbs. */
export const AWAITS_COMMANDS =
  /(?:(?:配置|构造|组态|设置)[为成以]|使得?[^,;:。]{0,12}(?:器|机|设备|装置|系统))$/;

const NAMES_UNIT = /^[^的与在于有为将对过()]{2,10}(?:装置|机构|模块|单元|组件)$/;
const SAYS_WHERE = /^[^的之用]{2,}(?:[位设置装定接][于在]|连接(?![部件端处孔座板杆轴块])).*[端侧部面壁方]$/;

export const isStepLabel = (label: Words | undefined) => /^(?:step |S\d)/.test(label?.text ?? '');

/** What the next chunk is likely to be, as costs. */
export function expectation(
  before: readonly PlacedChunk[],
  opening: Opening,
  { mark, text, connective, isNew }: { mark: string; text: string; connective: string; isNew: boolean },
): Expectation {
  const last = before.findLast(({ kind }) => kind !== 'EMPTY');
  const goesOn = mark === ',' || mark === ':';
  const fronted = goesOn ? 0 : 3.5;
  const usual = { S: 0, VPS: 0.2, X: 3, PP: 0.6 + fronted, SUB: fronted, ADVERBIAL: fronted, OUTCOME: 0 };
  if (connective === 'for example' && last) return { ...usual, X: 0, PP: 0, SUB: 0 };
  if (opening === 'command' && !last) return { ...usual, VPS: -1.5, X: 3 };
  if (mark === ',' && /^所述(?:根据|基于|对|将|通过|利用|在|向)/.test(text)) return { ...usual, X: -1 };
  if (mark === ',' && /^(?:以?及|并且?|且)?基于/.test(text)) return { ...usual, PP: -0.5 };
  if (last?.reading.awaitsVerb) return { ...usual, VPS: -1.5 };
  if (/^一[种类]/.test(text)) return { ...usual, X: SUBJECT_MATTER.test(text) ? -4 : -1.5 };
  if (/^(?:还|主要|更)?包[括含]/.test(text) && (last || opening !== 'fresh')) return { ...usual, VPS: -2 };
  // 基板(1)，具有显示区
  if (text.startsWith('具有') && last?.kind === 'X' && before.filter(({ kind }) => kind === 'X').length === 1)
    return { ...usual, VPS: -1.5 };
  // 分拣机器人定位装置；
  if ((last?.leadsIn ?? opening === 'item') && opening !== 'step' && NAMES_UNIT.test(text))
    return { ...usual, X: -1.5 };
  // 控制电路(5)， opens an element of a claim.
  const isPart = /^[^的与在于有为()]{2,12}\([^()]*\)$/.test(text) && !/包[括含]|连接.{3}/.test(text);
  if (isPart && mark === ',' && (last?.leadsIn ?? (opening === 'item' || opening === 'step')))
    return { ...usual, X: -3.5 };
  // 包括底座(1)，立柱插头(2)，
  if (
    isPart &&
    text.length < 13 &&
    last &&
    (last.kind === 'X' ? before.length > 1 : /^包[括含]/.test(last.reading.key))
  )
    return { ...usual, X: -2 };
  // 传感器位于壳体的一端 says where it is, and names no end of it.
  if (SAYS_WHERE.test(text)) return { ...usual, X: 4 };
  // A title names what the patent is for, with or without 一种.
  if (
    !last &&
    opening === 'fresh' &&
    mark === ',' &&
    SUBJECT_MATTER.test(text) &&
    !/^(?:本|所述|该|上述)|公开|提供|涉及/.test(text)
  )
    return { ...usual, X: -1, VPS: 1 };
  if (
    /^[^的]{2,}(?:包括|设有)/.test(text) &&
    !/^(?:以?及|和)/.test(text) &&
    !last?.leadsIn &&
    opening === 'fresh'
  )
    return { ...usual, X: 5 };
  if (last?.leadsIn && before.some((chunk) => /方法|步骤/.test(chunk.text)) && !/装置|系统/.test(last.text))
    return { ...usual, VPS: -1, X: 1.5, OUTCOME: 3 };
  const listed = /^(?:所述|上述|该)/.test(text) && mark !== ',' ? 2.5 : isNew ? -1.5 : 0;
  if (!last && opening === 'fresh' && /^用于.*[的之]/.test(text)) return { ...usual, X: -1.5 };
  if (!last && opening === 'fresh') return { ...usual, VPS: mark ? 1 : 0, X: mark ? 1.5 : -1.5, OUTCOME: 3 };
  if (!last)
    return opening === 'step'
      ? { ...usual, VPS: -0.5, S: /^(?:所述|该|上述)/.test(text) ? 0 : 1 }
      : { ...usual, X: 0.3 + listed, VPS: 0.8 };
  if (last.leadsIn && AWAITS_COMMANDS.test(last.text)) return { ...usual, VPS: -1.5, X: 3 };
  if (last.leadsIn) return { ...usual, X: 0.3 + listed, OUTCOME: 3 };
  if (opening === 'step' && !connective.includes('wherein') && before.every(({ kind }) => kind !== 'S'))
    return { ...usual, VPS: -0.5, S: 0.3 };
  const mayList =
    last.kind === 'X' || (last.reading.predicates && INTRODUCING.test(lastOf(last.reading).key));
  return mayList
    ? {
        ...usual,
        X:
          (connective === 'and' || (last.kind === 'X' && before.length > 1) ? -0.3 : 0.8) +
          (before.length > 1 || last.kind !== 'X' ? listed : 0),
      }
    : usual;
}
