import type { Flag } from '../../../../shared/checks.ts';
import { formatMessage } from '../../../../shared/message.ts';
import type { SourceLang } from '../../../../shared/text.ts';
import { hasCjk } from '../../../engine/text/scripts.ts';
import { askModel } from '../../assist/model-server/ask.ts';
import { openBriefer } from '../../assist/model-server/brief.ts';
import { BadAnswer } from '../../assist/model-server/client.ts';
import { openReviewer } from '../../assist/model-server/review.ts';
import type { Connection } from '../../assist/model-server/setup.ts';
import type { Db } from '../../store/db.ts';
import { type DraftedSegment, draftText } from './draft-text.ts';

export interface ModelDraftedSegment extends DraftedSegment {
  /** What the checks find in the model's draft. */
  findings?: (Pick<Flag, 'rule' | 'severity'> & { message: string })[];
  /** Why the model's answer was dropped, and Duiyi's own draft stands. */
  modelFailure?: string;
}

/** By judgement, since no real model has been measured: it only orders a model's drafts by what the checks find. */
const CONFIDENCE = { clean: 0.7, warning: 0.8, error: 0.5 };

/** As `draftText`, with the model's draft wherever the memory has no exact match. Nothing is stored or learned. */
export async function draftTextWithModel(
  db: Db,
  connection: Connection,
  lang: SourceLang,
  text: string,
): Promise<ModelDraftedSegment[]> {
  const [brief, review] = [openBriefer(db, { lang }), await openReviewer(db, { lang })];
  const segments: ModelDraftedSegment[] = draftText(db, lang, text);
  for (const [i, segment] of segments.entries()) {
    const { source, origin } = segment;
    if (origin === 'exact' || origin === 'context' || !hasCjk(source)) continue;
    const before = segments.slice(0, i).map((earlier) => ({ source: earlier.source, target: '' }));
    try {
      const { target, flags } = review(source, await askModel(connection, brief(source, before.reverse())));
      const confidence = flags.reduce((sure, { severity }) => sure * CONFIDENCE[severity], CONFIDENCE.clean);
      segments[i] = {
        source,
        draft: target,
        origin: 'model',
        confidence: Number(confidence.toFixed(2)),
        findings: flags.map(({ rule, severity, message }) => ({
          rule,
          severity,
          message: formatMessage(message),
        })),
      };
    } catch (error) {
      if (!(error instanceof BadAnswer)) throw error;
      segment.modelFailure = error.message;
    }
  }
  return segments;
}
