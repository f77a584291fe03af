import type { PairStatus } from './terms.ts';
import type { SourceLang, Span } from './text.ts';

/** A slot: <$1> takes a term with its article and sign, and <#2> a number. */
export const SLOT = /<([$#])(\d{1,2})>/g;

/** Which mined templates are offered: all, or only those of Takahashi et al. as printed. */
export const TEMPLATE_METHODS = ['all', 'paper'] as const;
export type TemplateMethod = (typeof TEMPLATE_METHODS)[number];

export interface TemplateText {
  source: string;
  target: string;
}

export type TemplateKind = 'starter' | 'sentence' | 'opening' | 'clause' | 'own';

export interface Template extends TemplateText {
  lang: SourceLang;
  /** The BCP 47 tag that picks its fonts. */
  displayLang: string;
  kind: TemplateKind;
  status: PairStatus;
  /** How often the memory has it. */
  uses: number;
  /** Of an opening phrase: how regularly its two sides go together, from 0 to 1. */
  dice: number | null;
  decidedBy: string | null;
  decidedAt: string | null;
}

export interface TemplatePage {
  /** The commonest first. */
  templates: Template[];
  more: boolean;
}

export const findSlots = (text: string): Span[] =>
  Array.from(text.matchAll(SLOT), ({ 0: slot, index }) => ({ start: index, end: index + slot.length }));
