/** The attributes of a unit and of its variants that are kept as they are. */
export const VARIANT_ATTRIBUTES = new Set([
  'datatype',
  'usagecount',
  'lastusagedate',
  'creationtool',
  'creationtoolversion',
  'creationdate',
  'creationid',
  'o-tmf',
  'changedate',
  'changeid',
]);

/** A unit's `changeid` and `changedate` become its author and date. */
export const UNIT_ATTRIBUTES = new Set(
  ['tuid', 'segtype', ...VARIANT_ATTRIBUTES].filter((name) => !name.startsWith('change')),
);

export const isKeptAttribute = (kept: ReadonlySet<string>, name: string, value: string) =>
  kept.has(name) && (name !== 'segtype' || /^(?:block|paragraph|sentence|phrase)$/.test(value));

/** Our own properties, for what TMX has no place for. */
export const PROPERTIES = { domain: 'x-domain', previous: 'x-previous-source', confidence: 'x-confidence' };

export const toTmxDate = (iso: string) => iso.replace(/[-:]|\.\d+/g, '');

export function fromTmxDate(date = ''): string | undefined {
  const time = Date.parse(date.replace(/^(\d{4})(\d\d)(\d\d)T(\d\d)(\d\d)(\d\d)Z?$/, '$1-$2-$3T$4:$5:$6Z'));
  return Number.isNaN(time) ? undefined : new Date(time).toISOString();
}
