const FIRST_SLOTS = 8;

/** Whole numbers by whole numbers from 0 up, for inner loops: a `Map` takes several times as long to say that it has none. */
export class NumberTable {
  /** Open addressing: one more than a key, then its value. */
  #slots = new Array<number>(2 * FIRST_SLOTS).fill(0);
  #size = 0;

  #placeOf(key: number): number {
    const slots = this.#slots;
    const mask = slots.length - 2;
    let place = (Math.imul(key, 0x9e3779b1) >>> 8) & mask;
    while (slots[place] !== 0 && slots[place] !== key + 1) place = (place + 2) & mask;
    return place;
  }

  /** 0 for a key that it lacks. */
  get(key: number): number {
    return this.#slots[this.#placeOf(key) + 1];
  }

  add(key: number, change: number): void {
    const place = this.#placeOf(key);
    this.#slots[place + 1] += change;
    if (this.#slots[place] !== 0) return;
    this.#slots[place] = key + 1;
    if (4 * ++this.#size > this.#slots.length) this.#grow();
  }

  #grow(): void {
    const old = this.#slots;
    this.#slots = new Array<number>(2 * old.length).fill(0);
    this.#size = 0;
    for (let place = 0; place < old.length; place += 2)
      if (old[place] !== 0) this.add(old[place] - 1, old[place + 1]);
  }
}
