import { channelPropertySchema, isInApi, propertyOf, quantityOfProperty } from '@core/properties';
import { quantitySchema, type Quantity } from '@core/quantities';

const DIRECTIONS = ['down', 'up'] as const;
export type Direction = (typeof DIRECTIONS)[number];

/** What LAS and CSV have no field for. Beryl writes it after a description or a column name: `[property=TABS]`. */
export interface Tags {
  readonly quantity?: Quantity;
  readonly isLiteral?: boolean;
  /** In metres. */
  readonly stationDepth?: number;
  /** In milliseconds since 1970. */
  readonly origin?: number;
  readonly isResampled?: boolean;
  readonly logged?: Direction;
}

const LAST_TAG = /\[(property|quantity|values|station|origin|resampled|logged)=([^[\]]*)\]$/;

export function withTags(
  text: string,
  { quantity, isLiteral, stationDepth, origin, isResampled, logged }: Tags,
): string {
  const tags = [
    quantity && (isInApi(quantity) ? `[property=${propertyOf(quantity)}]` : `[quantity=${quantity}]`),
    isLiteral && '[values=literal]',
    stationDepth !== undefined && `[station=${stationDepth} m]`,
    // With no colon, which a LAS description cannot hold.
    origin !== undefined && `[origin=${new Date(origin).toISOString().replace(/[:Z]/g, '')}]`,
    isResampled && '[resampled=linear]',
    logged && `[logged=${logged}]`,
  ];
  return [text, ...tags].filter(Boolean).join(' ');
}

export function splitTags(tagged: string): { text: string; tags: Tags } {
  const found = new Map<string, string>();
  let text = tagged;
  for (let match = LAST_TAG.exec(text); match && !found.has(match[1]!); match = LAST_TAG.exec(text)) {
    found.set(match[1]!, match[2]!);
    text = text.slice(0, match.index).trimEnd();
  }
  const stationDepth = Number(/^(\S+) m$/.exec(found.get('station') ?? '')?.[1]);
  const origin = Date.parse(found.get('origin')?.replace(/T(\d\d)(\d\d)(.*)/, 'T$1:$2:$3Z') ?? '');
  const property = channelPropertySchema.safeParse(found.get('property')).data;
  const tags = {
    origin: Number.isFinite(origin) ? origin : undefined,
    quantity: property ? quantityOfProperty(property) : quantitySchema.safeParse(found.get('quantity')).data,
    logged: DIRECTIONS.find((direction) => direction === found.get('logged')),
    isLiteral: found.get('values') === 'literal',
    stationDepth: Number.isFinite(stationDepth) ? stationDepth : undefined,
  };
  return { text, tags };
}
