/** How English writes the marks of the source languages, likeliest first. */
export const ENGLISH_OF_MARKS: Record<string, string[] | undefined> = {
  '。': ['.'],
  '、': [',', 'and'],
  ',': [',', '.', ';'],
  ';': [';', '.', ','],
  '【': ['['],
  '】': [']'],
  '「': ['"'],
  '」': ['"'],
};
