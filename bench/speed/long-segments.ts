import { join } from 'node:path';
import { MAX_SEGMENT_LENGTH, type SourceLang } from '../../shared/text.ts';
import { checkDocument } from '../../electron/workbench/assist/checks/check-document.ts';
import { complete } from '../../electron/workbench/assist/completion/complete.ts';
import { findMatches } from '../../electron/workbench/assist/matches/matches.ts';
import { findTerms } from '../../electron/workbench/assist/terms/find-terms.ts';
import { linkTerms } from '../../electron/workbench/assist/terms/link-terms.ts';
import { createDocument } from '../../electron/workbench/data/documents/documents.ts';
import { listSegments } from '../../electron/workbench/data/documents/segments.ts';
import { openWorkspace } from '../../electron/workbench/store/workspace.ts';
import { confirmSegment, learnSegment } from '../../electron/workbench/tasks/drafts/drafts.ts';
import { report, scratchFolder } from '../harness.ts';
import type { Benchmark } from '../speed.ts';

const PARTS = [
  ['壳体', '筐体', 'housing'],
  ['弹簧', 'ばね', 'spring'],
  ['齿轮', '歯車', 'gear'],
  ['滑块', 'スライダ', 'slider'],
  ['导轨', 'レール', 'rail'],
];

/** A segment is as many of these pieces as its size allows. */
const SHAPES: Record<string, [SourceLang, (part: string[], n: number) => [string, string]]> = {
  'a list of signs': ['zh', ([zh, , en], n) => [`${zh}（${n}）、`, `a ${en} (${n}), `]],
  'Chinese without punctuation': ['zh', ([zh, , en]) => [`所述${zh}连接于`, `the ${en} joins `]],
  'Japanese without punctuation': ['ja', ([, ja, en]) => [`前記${ja}に接続された`, `the ${en} joined to `]],
  'one name': ['zh', ([zh, , en]) => [zh, `${en} `]],
  'one number': ['zh', (_part, n) => [String(n), String(n)]],
};

export const benchmark: Benchmark = {
  /** Characters on each side of a segment. */
  fullSize: MAX_SEGMENT_LENGTH,
  async measure(size) {
    async function timesOf(shape: string, length: number): Promise<Record<string, number>> {
      const [lang, piece] = SHAPES[shape];
      let [source, target] = ['', ''];
      for (let n = 1; source.length < length - 30; n++) {
        const next = piece(PARTS[n % PARTS.length], n);
        source += next[0];
        if (target.length < length - 30) target += next[1];
      }
      const db = openWorkspace(join(scratchFolder(), 'long.duiyi'));
      const paragraphs = [
        { index: 0, source, segments: [{ source, target: '', confirmed: false, locked: false }] },
      ];
      const documentId = createDocument(db, { name: shape, format: 'text', lang, paragraphs });
      const [context, [{ id }]] = [{ lang, documentId }, listSegments(db, documentId)];
      const steps = {
        terms: () => findTerms(db, context, source),
        matches: () => findMatches(db, { ...context, source }),
        completion: () => complete(db, { ...context, source, typed: target.slice(0, target.length / 2) }),
        links: () => linkTerms(db, context, source, target),
        confirming: () => confirmSegment(db, { segmentId: id, target, origin: null }),
        checks: () => checkDocument(db, documentId),
        learning: () => learnSegment(db, id),
      };
      const times: Record<string, number> = {};
      for (const [name, step] of Object.entries<() => unknown>(steps)) {
        const started = process.cpuUsage();
        await step();
        const { user, system } = process.cpuUsage(started);
        times[name] = Math.round((user + system) / 1000);
      }
      db.close();
      return times;
    }

    for (const shape of Object.keys(SHAPES)) {
      // Loads the language.
      await timesOf(shape, 100);
      report(`${shape}, processor ms`, await timesOf(shape, size));
    }
  },
};
