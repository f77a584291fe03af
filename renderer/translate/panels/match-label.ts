import { t } from '../../services/i18n.ts';

/** How a kind of match is named: briefly in the grid, and in full beside the match. */
export function matchLabel({ kind, score }: { kind: string; score: number }): {
  short: string;
  long: string;
  tone: string;
} {
  const percent = `${score}%`;
  const labels: Record<string, [short: string, long: string, tone: string]> = {
    context: [percent, t('Exact, in the same context'), 'good'],
    exact: [percent, t('Exact'), 'good'],
    repeat: [t('Rep.'), t('Repeat of a confirmed segment'), 'good'],
    label: [percent, t('Number or standard heading'), 'good'],
    repaired: [percent, t('Slots filled'), 'accent'],
    template: [percent, t('Template'), 'accent'],
    model: [t('MT'), t('The model’s draft'), 'warning'],
    assembled: [t('Asm.'), t('Assembled draft'), 'warning'],
  };
  const [short, long, tone] = labels[kind] ?? [percent, t('Fuzzy'), 'warning'];
  return { short, long, tone };
}
