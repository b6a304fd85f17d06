/** Bytes that break the format's rules. A reader catches it, says what it kept, and goes on if it can. */
export class Damage extends Error {
  override readonly name = 'Damage';
}

export function cutShort(): Damage {
  return new Damage('The file ends inside a record, so it was cut short.');
}
