/** The thesaurus that the user has imported. */
export interface ThesaurusSummary {
  name: string;
  groups: number;
  words: number;
}
