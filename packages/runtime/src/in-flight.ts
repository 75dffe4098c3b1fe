/**
 * A map for what lasts one request. A plain `Map` that is added to and deleted from leaves a chain of old tables, which
 * hold their entries until the next full collection: every request would reach the old heap. Here they hold empty boxes.
 */
export class InFlight<Value extends object> {
  readonly #boxes = new Map<string, { value: Value | undefined }>();

  get(id: string): Value | undefined {
    return this.#boxes.get(id)?.value;
  }

  set(id: string, value: Value): void {
    this.#boxes.set(id, { value });
  }

  delete(id: string): void {
    const box = this.#boxes.get(id);
    if (box) box.value = undefined;
    this.#boxes.delete(id);
  }

  ids(): string[] {
    return [...this.#boxes.keys()];
  }

  *entries(): Generator<[string, Value]> {
    for (const [id, { value }] of this.#boxes) if (value) yield [id, value];
  }
}
