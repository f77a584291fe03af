/** An array that is used again by each call, because making a typed array costs more than linking a clause. */
export function scratch(): (length: number) => Float64Array {
  let array = new Float64Array(0);
  return (length) => {
    if (array.length < length) array = new Float64Array(2 * length);
    return array.fill(0, 0, length);
  };
}
