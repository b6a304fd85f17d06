import { channelPropertySchema, type ChannelProperty } from '@core/properties';

/** What LAS and CSV have no field for. Beryl writes it after a description or a column name: `[property=TABS]`. */
export interface Tags {
  readonly property?: ChannelProperty;
  readonly isLiteral?: boolean;
  /** In metres. */
  readonly stationDepth?: number;
  readonly isResampled?: boolean;
}

const LAST_TAG = /\[(property|values|station|resampled)=([^[\]]*)\]$/;

export function withTags(text: string, { property, isLiteral, stationDepth, isResampled }: Tags): string {
  const tags = [
    property && `[property=${property}]`,
    isLiteral && '[values=literal]',
    stationDepth !== undefined && `[station=${stationDepth} m]`,
    isResampled && '[resampled=linear]',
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
  const tags = {
    property: channelPropertySchema.safeParse(found.get('property')).data,
    isLiteral: found.get('values') === 'literal',
    stationDepth: Number.isFinite(stationDepth) ? stationDepth : undefined,
  };
  return { text, tags };
}
