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

/** The English that a mark may be linked to. */
export const MARK_GLOSSES = {
  '。': ['.'],
  '、': [',', 'and'],
  ',': [',', '.'],
  '・': [',', 'and'],
  '「': ['"'],
  '」': ['"'],
  '『': ['"'],
  '』': ['"'],
};
