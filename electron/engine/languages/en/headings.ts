import { headingsFrom, type Section } from '../common/headings.ts';

export const headings = headingsFrom({
  abstract: 'abstract(?:ofthedisclosure)?',
  claims: 'claims?|whatisclaimedis|(?:we|i)claim|theinventionclaimedis',
  description: 'description|specification',
  field: '(?:technical)?field(?:ofthe\\w+)?',
  background: 'background\\w*|(?:descriptionof(?:the)?)?(?:prior|related)art',
  summary: '(?:brief)?(?:summary|disclosure)(?:of\\w+)?',
  drawings: '(?:brief)?descriptionof\\w*(?:drawings?|figures)',
  embodiments: 'detaileddescription\\w*|descriptionof\\w*embodiments?|(?:best)?modes?for\\w+',
  signs: '(?:\\w+of)?reference(?:signs|numerals)(?:list)?',
});

export const SECTION_TITLES: Record<Section, string> = {
  abstract: 'Abstract',
  claims: 'Claims',
  description: 'Description',
  field: 'Technical Field',
  background: 'Background Art',
  summary: 'Summary of the Invention',
  drawings: 'Brief Description of the Drawings',
  embodiments: 'Detailed Description of the Embodiments',
  signs: 'Reference Signs List',
};
