/** Keeps the answers of `find`, and starts afresh at `limit`, so that a long import stays within its memory. */
export function remember<T>(find: (key: string) => T, limit = 100_000): (key: string) => T {
  const answers = new Map<string, T>();
  return (key) => {
    let answer = answers.get(key);
    if (answer === undefined) {
      if (answers.size === limit) answers.clear();
      answers.set(key, (answer = find(key)));
    }
    return answer;
  };
}
