// The pieces of SQL by which the queries of other tables reach `documents`. `id` is an SQL value.

export const documentNameSql = (id: string) => `(SELECT name FROM documents WHERE id = ${id})`;

/** A JSON array of the document's domain; null where it has none. */
export const documentDomainsSql = (id: string) =>
  `(SELECT json_array(domain) FROM documents WHERE id = ${id} AND domain <> '')`;

export const documentClientSql = (id: string) => `(SELECT client_id FROM documents WHERE id = ${id})`;

export const segmentIdsSql = (id: string) => `(SELECT id FROM segments WHERE document_id = ${id})`;
