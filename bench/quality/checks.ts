import { formatMessage } from '../../shared/message.ts';
import { type Flag, MEANING_RULES, type Rule, type SegmentFlag, TYPING_RULES } from '../../shared/checks.ts';
import { detectLanguage } from '../../electron/engine/languages/index.ts';
import { getCheckSettings } from '../../electron/workbench/assist/checks/check-settings.ts';
import { openChecker } from '../../electron/workbench/assist/checks/checker.ts';
import { spellingDictionary } from '../../electron/workbench/assist/checks/word-list.ts';
import { openTextChecker } from '../../electron/workbench/assist/checks/check-texts.ts';
import { openWorkspace } from '../../electron/workbench/store/workspace.ts';
import type { Evaluation } from '../eval.ts';
import { readRows, report } from '../harness.ts';
import { seededRandom } from '../invented-patents.ts';
import { ABSTRACTS_FITTED, edited, plant, PLANTERS, type Published } from '../planted-errors.ts';

type Check = (text: Published) => Flag[];

const NEW_RULES: readonly Rule[] = [...MEANING_RULES, ...TYPING_RULES];
const MOST_PLANTED = Number(process.env.PLANTED ?? 60);

const share = (part: number, whole: number) =>
  whole ? `${Math.round((100 * part) / whole)}% (${part} of ${whole})` : '–';
const has = (flags: readonly Flag[], rules: readonly Rule[]) =>
  flags.some(({ rule }) => rules.includes(rule));

/** Keeps its answers. */
function checkPublished(check: Check): Check {
  const answers = new Map<Published, Flag[]>();
  return (text) => {
    if (!answers.has(text)) answers.set(text, check(text));
    return answers.get(text)!;
  };
}

/** With FINDINGS=1 it also prints the findings, to be read. */
function reportFiring(name: string, check: Check, texts: readonly Published[]): void {
  const found = texts.map(check);
  const count = (rules: readonly Rule[]) => found.filter((flags) => has(flags, rules)).length;
  report(`${name}: a check of meaning or typing fires on`, share(count(NEW_RULES), texts.length));
  const rules = [...NEW_RULES, 'spelling', 'abstract-signs'] as const;
  report(
    '…texts by rule',
    Object.fromEntries(rules.flatMap((rule) => (count([rule]) ? [[rule, count([rule])]] : []))),
  );
  if (!process.env.FINDINGS) return;
  found.forEach((flags, i) => {
    for (const { rule, message } of flags)
      if (rules.some((each) => each === rule))
        console.error(`${texts[i].id} ${rule}: ${formatMessage(message)}`);
  });
}

/** Only texts that a rule passes are changed, so that no earlier finding counts as a catch. */
function reportCatches(name: string, check: Check, texts: readonly Published[]): void {
  for (const planter of PLANTERS) {
    const planted = plant(planter, texts, 2 * MOST_PLANTED, seededRandom(1))
      .values()
      .filter(({ text }) => !has(check(text), planter.rules))
      .take(MOST_PLANTED)
      .toArray();
    const caught = planted.filter(({ text, edit }) =>
      has(check({ ...text, target: edited(text.target, edit) }), planter.rules),
    );
    report(`${name}: ${planter.name}`, share(caught.length, planted.length));
  }
}

type MarkedClaim = Published & { errors: string[] };
const INCONSISTENT_TERM = '用語の一貫性';
const NAME_RULES: Rule[] = ['term-names', 'shared-name', 'sign-names'];
const isMarked = ({ errors }: MarkedClaim, mark: string) => errors.some((error) => error.startsWith(mark));

/** People's marks on machine translations say which kinds of error a claim has, but not where. */
function reportMarked(check: Check, claims: readonly MarkedClaim[]): void {
  const kinds: [string, Rule[]][] = [
    ['訳抜け', ['omission']],
    ['湧き出し', ['addition']],
    [INCONSISTENT_TERM, NAME_RULES],
  ];
  for (const [mark, rules] of kinds) {
    const { yes = [], no = [] } = Object.groupBy(claims, (claim) => (isMarked(claim, mark) ? 'yes' : 'no'));
    const flagged = (some: Published[]) =>
      share(some.filter((claim) => has(check(claim), rules)).length, some.length);
    report(`machine claims: ${rules[0]} where marked; where not`, `${flagged(yes)}; ${flagged(no)}`);
  }
}

/** A name changes between claims far oftener than within one, so each system's claims of a patent are also checked together. */
function reportMarkedTogether(
  checkTogether: (texts: Published[]) => SegmentFlag[],
  claims: readonly MarkedClaim[],
): void {
  const flagged = new Set<MarkedClaim>();
  const patents = [...Map.groupBy(claims, ({ id }) => id.split('#')[0]).values()];
  for (const own of patents)
    for (const { rule, segmentId } of checkTogether(own))
      if (NAME_RULES.includes(rule)) flagged.add(own[segmentId]);
  const marked = (claim: MarkedClaim) => isMarked(claim, INCONSISTENT_TERM);
  const among = (some: MarkedClaim[]) =>
    share(some.filter((claim) => flagged.has(claim)).length, some.length);
  report(
    'machine claims, each patent as one document: term-names where marked; where not',
    `${among(claims.filter(marked))}; ${among(claims.filter((claim) => !marked(claim)))}`,
  );
}

function reportAntecedents(name: string, check: Check, claims: readonly Published[]): void {
  const flags = claims.flatMap(check).filter(({ rule }) => rule === 'claim-antecedent');
  report(`${name}: claim-antecedent findings`, `${flags.length} in ${claims.length} claims`);
  if (process.env.FINDINGS) for (const { message } of flags) console.error(formatMessage(message));
}

/** In an empty workspace. The weights were fitted to all but the later abstracts. */
export async function evaluate(evaluation: Evaluation): Promise<void> {
  const db = openWorkspace(evaluation.scratch('checks.duiyi'));
  const checkText = await openTextChecker(db, 'pct');
  const check = checkPublished((text) => checkText(detectLanguage(text.source), text));
  const read = <Row = Published>(name: string) => readRows<Row>(evaluation.data(`${name}.jsonl`));
  const [abstracts, patents] = [read('abstracts').slice(ABSTRACTS_FITTED), read('patents-ja')];
  const machine = read<MarkedClaim>('machine-claims-ja');

  reportFiring('unseen abstracts', check, abstracts);
  for (const name of ['abstracts-tw', 'segments-patent']) reportFiring(name, check, read(name));
  reportFiring('patents-ja', check, patents);
  const sentences = read('machine-sentences-ja');
  reportFiring("machine-sentences-ja, people's English", check, sentences);

  reportMarked(check, machine);
  const checker = openChecker(db, { lang: 'ja' }, getCheckSettings(db), await spellingDictionary());
  reportMarkedTogether((texts) => checker(texts.map((text, id) => ({ ...text, id }))).flags, machine);
  reportAntecedents('machine-claims-ja', check, machine);
  reportAntecedents(
    'patents-ja',
    check,
    patents.filter(({ source }) => source.includes('請求項')),
  );
  reportCatches('Chinese', check, abstracts);
  reportCatches('Chinese, by the segment', check, read('segments-patent'));
  reportCatches('Japanese', check, [...patents, ...sentences, ...machine]);
  db.close();
}
