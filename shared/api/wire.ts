import { type StandardRPCJsonSerializedMetaItem, StandardRPCJsonSerializer } from '@orpc/client/standard';

// The body of a call or of its answer, in oRPC's form.

const serializer = new StandardRPCJsonSerializer();

export function writeBody(value: unknown): string {
  const [json, meta] = serializer.serialize(value);
  return JSON.stringify({ json, meta: meta.length > 0 ? meta : undefined });
}

export function readBody(body: string): unknown {
  if (!body) return undefined;
  const { json, meta } = JSON.parse(body) as { json: unknown; meta?: StandardRPCJsonSerializedMetaItem[] };
  return serializer.deserialize(json, meta ?? []);
}
