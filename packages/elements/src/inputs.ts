/** Reads an attribute's text or a property's value. It throws what the value must be. */
export type Input<Value> = (given: unknown) => Value;

export type Inputs = Record<string, Input<unknown>>;

/** Keeps an element's inputs in step with its declared properties. */
export type InputsFor<Properties> = {
  [Name in keyof Properties]: Input<Properties[Name] | undefined>;
};

export type ValuesOf<Of extends Inputs> = { [Name in keyof Of]?: ReturnType<Of[Name]> };

function mustBe(expected: string): never {
  throw new Error(expected);
}

export const text: Input<string> = (given) => (typeof given === 'string' ? given : mustBe('text'));

export const id: Input<number> = (given) =>
  /^\s*[1-9]\d{0,14}\s*$/.test(String(given)) ? Number(given) : mustBe('a whole number above 0');

/** Templates write `editable="false"`, and mean it. */
export const flag: Input<boolean> = (given) => Boolean(given === '' || given) && given !== 'false';

export function oneOf<const Choice extends string>(...choices: Choice[]): Input<Choice> {
  return (given) => choices.find((one) => one === given) ?? mustBe(`one of ${choices.join(', ')}`);
}

function parsed(given: unknown): unknown {
  try {
    return typeof given === 'string' ? JSON.parse(given) : given;
  } catch (error) {
    return mustBe(`valid JSON (${(error as Error).message})`);
  }
}

export function object<Value>(given: unknown): Value {
  const value = parsed(given);
  const isObject = typeof value === 'object' && value !== null && !Array.isArray(value);
  return isObject ? (value as Value) : mustBe('an object');
}

export function list<Item>(given: unknown): Item[] {
  const value = parsed(given);
  return Array.isArray(value) ? (value as Item[]) : mustBe('a list');
}

export function callback<Value>(given: unknown): Value {
  return typeof given === 'function' ? (given as Value) : mustBe('a function, set as a property');
}

export function attributeOf(property: string): string {
  return property.replaceAll(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`);
}

/** The values of those inputs that are given. An error names the first that cannot be read. */
export function readInputs<Of extends Inputs>(
  inputs: Of,
  given: ReadonlyMap<string, unknown>,
): ValuesOf<Of> {
  const values: Record<string, unknown> = {};
  for (const [name, read] of Object.entries(inputs)) {
    try {
      if (given.get(name) != null) values[name] = read(given.get(name));
    } catch (cause) {
      throw new Error(`${attributeOf(name)} must be ${(cause as Error).message}.`, { cause });
    }
  }
  return values as ValuesOf<Of>;
}
