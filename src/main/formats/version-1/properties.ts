import { channelPropertySchema, propertySchema, quantityOfProperty } from '@core/properties';
import { quantityOfStored } from '@core/recognise';

/** Parameters and their values have a `unit` too, but it is only how they are shown. */
function isColumn(fields: Record<string, unknown>): fields is { unit: string } {
  return typeof fields.unit === 'string' && !('value' in fields);
}

/**
 * Version 1 of projects and of settings has an API property wherever there is now a quantity. This gives the same
 * JSON with quantities, and leaves what it does not know as it is, for a schema to refuse.
 */
export function withQuantities(json: unknown): unknown {
  if (Array.isArray(json)) return json.map(withQuantities);
  if (typeof json !== 'object' || json === null) return json;
  const fields = Object.fromEntries(Object.entries(json).map(([key, value]) => [key, withQuantities(value)]));
  const { property, ...rest } = fields;
  const known = propertySchema.safeParse(property).data;
  if (!known || 'quantity' in rest) return fields;
  const ofChannel = channelPropertySchema.safeParse(known).data;
  return {
    ...rest,
    quantity: ofChannel && isColumn(rest) ? quantityOfStored(ofChannel, rest.unit) : quantityOfProperty(known),
  };
}
