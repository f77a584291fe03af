/**
 * A team's database has version N after the first N of these. A released one never changes: add the next.
 * Members only read the tables. They write through `push` and `settle`, so that the server merges and enforces.
 */
export const TEAM_MIGRATIONS: readonly string[] = [
  `
CREATE SCHEMA duiyi;

-- One row. Every write locks it, so changes become visible in the order of their numbers.
CREATE TABLE duiyi.team (id uuid NOT NULL, version integer NOT NULL, clock bigint NOT NULL);
INSERT INTO duiyi.team VALUES (gen_random_uuid(), 0, 0);

CREATE TABLE duiyi.collections (name text PRIMARY KEY);

CREATE TABLE duiyi.records (
  uid text COLLATE "C" PRIMARY KEY,
  collection text COLLATE "C" NOT NULL,
  kind text NOT NULL,
  -- NULL once it is deleted.
  fields jsonb,
  stamp jsonb NOT NULL,
  seq bigint NOT NULL,
  login text NOT NULL DEFAULT session_user,
  at timestamptz NOT NULL DEFAULT now()
);
CREATE INDEX records_in_order ON duiyi.records (collection, seq);

CREATE TABLE duiyi.batches (id uuid PRIMARY KEY, login text NOT NULL DEFAULT session_user, at timestamptz NOT NULL DEFAULT now());

CREATE TABLE duiyi.conflicts (
  id bigint GENERATED ALWAYS AS IDENTITY PRIMARY KEY,
  uid text COLLATE "C" NOT NULL REFERENCES duiyi.records,
  reason text NOT NULL CHECK (reason IN ('changed', 'deleted', 'proposed')),
  -- The one field and its offered value; or NULL, and all the offered fields.
  field text,
  value jsonb,
  stamp jsonb NOT NULL,
  login text NOT NULL DEFAULT session_user,
  at timestamptz NOT NULL DEFAULT now()
);
CREATE INDEX conflicts_by_record ON duiyi.conflicts (uid);

-- The right to approve is the right to execute this.
CREATE FUNCTION duiyi.approve() RETURNS void LANGUAGE sql AS '';

CREATE FUNCTION duiyi.needs_approval(kind text) RETURNS boolean LANGUAGE sql STABLE AS $$
  SELECT kind NOT IN ('unit', 'entry') AND NOT has_function_privilege(session_user, 'duiyi.approve()', 'EXECUTE')
$$;

CREATE TYPE duiyi.change AS (uid text, collection text, kind text, before jsonb, after jsonb, stamp jsonb);

-- Members trust what they read, so a record must be whole.
CREATE FUNCTION duiyi.is_sound(c duiyi.change) RETURNS boolean LANGUAGE sql IMMUTABLE AS $$
  SELECT coalesce(jsonb_typeof(c.stamp) = 'object' AND c.collection LIKE
    CASE c.kind WHEN 'unit' THEN 'memory:%' WHEN 'entry' THEN 'dictionary:%' WHEN 'pair' THEN 'decisions:'
      WHEN 'template' THEN 'decisions:' END
    AND (c.after IS NULL OR jsonb_typeof(c.after) = 'object' AND CASE c.kind
      WHEN 'unit' THEN c.after ?& '{source,target}' AND c.stamp ->> 'lang' IN ('zh', 'ja')
      WHEN 'entry' THEN c.stamp ? 'order'
      ELSE c.after ->> 'status' IN ('approved', 'rejected') AND c.stamp ->> 'lang' IN ('zh', 'ja') END), false)
$$;

-- Merges one member's change, from "before" to "after", into what stands. The new number sends the result to all.
CREATE FUNCTION duiyi.merge(c duiyi.change, next_seq bigint) RETURNS void LANGUAGE plpgsql AS $$
DECLARE
  standing duiyi.records;
  merged jsonb;
  name text;
BEGIN
  INSERT INTO duiyi.records (uid, collection, kind, stamp, seq) VALUES (c.uid, c.collection, c.kind, '{}', 0)
    ON CONFLICT DO NOTHING;
  SELECT * INTO standing FROM duiyi.records WHERE uid = c.uid;
  IF (standing.collection, standing.kind) <> (c.collection, c.kind) THEN
    RAISE EXCEPTION 'the record % belongs to %', c.uid, standing.collection;
  END IF;
  merged := standing.fields;

  IF duiyi.needs_approval(c.kind) THEN
    DELETE FROM duiyi.conflicts WHERE uid = c.uid AND reason = 'proposed' AND login = session_user;
    IF NOT coalesce(standing.fields @> c.after, c.after IS NULL AND standing.fields IS NULL) THEN
      INSERT INTO duiyi.conflicts (uid, reason, value, stamp) VALUES (c.uid, 'proposed', c.after, c.stamp);
    END IF;
    -- Where nobody has decided, the proposer keeps the decision until someone does.
    IF standing.fields IS NULL THEN RETURN; END IF;
  ELSIF c.after IS NULL THEN
    IF standing.fields <> c.before THEN
      INSERT INTO duiyi.conflicts (uid, reason, stamp) VALUES (c.uid, 'deleted', c.stamp);
    ELSE
      merged := NULL;
    END IF;
  ELSIF standing.fields IS NULL THEN
    merged := c.after;
    IF c.before IS NOT NULL AND standing.seq > 0 THEN
      INSERT INTO duiyi.conflicts (uid, reason, stamp, login, at)
        VALUES (c.uid, 'deleted', standing.stamp, standing.login, standing.at);
    END IF;
  ELSIF c.after -> 'status' <> standing.fields -> 'status' THEN
    -- A reason stands or falls with its decision.
    IF standing.fields -> 'status' = c.before -> 'status' THEN
      merged := c.after;
    ELSE
      INSERT INTO duiyi.conflicts (uid, reason, field, value, stamp) VALUES (c.uid, 'changed', 'status', c.after -> 'status', c.stamp);
    END IF;
  ELSE
    FOR name IN SELECT jsonb_object_keys(coalesce(c.before, '{}') || c.after) LOOP
      CONTINUE WHEN c.after -> name IS NOT DISTINCT FROM c.before -> name
        OR c.after -> name IS NOT DISTINCT FROM merged -> name;
      IF merged -> name IS NOT DISTINCT FROM c.before -> name THEN
        merged := jsonb_strip_nulls(merged || jsonb_build_object(name, c.after -> name));
      ELSE
        INSERT INTO duiyi.conflicts (uid, reason, field, value, stamp) VALUES (c.uid, 'changed', name, c.after -> name, c.stamp);
      END IF;
    END LOOP;
  END IF;

  IF merged IS DISTINCT FROM standing.fields THEN
    UPDATE duiyi.records SET fields = merged, stamp = c.stamp, login = DEFAULT, at = DEFAULT WHERE uid = c.uid;
    -- An approver's own decision answers the proposals.
    DELETE FROM duiyi.conflicts WHERE uid = c.uid AND (reason = 'proposed' OR reason = 'deleted' AND merged IS NULL
      OR field = 'reason' AND merged -> 'status' IS DISTINCT FROM standing.fields -> 'status');
  END IF;
  UPDATE duiyi.records SET seq = next_seq WHERE uid = c.uid;
END $$;

CREATE FUNCTION duiyi.push(batch uuid, changes jsonb) RETURNS void
LANGUAGE plpgsql SECURITY DEFINER SET search_path = pg_catalog, pg_temp SET jit = off AS $$
DECLARE
  listed duiyi.change[] := ARRAY(SELECT c FROM jsonb_populate_recordset(NULL::duiyi.change, changes) c);
  last_seq bigint;
  added text[];
  other record;
BEGIN
  SELECT clock INTO last_seq FROM duiyi.team FOR UPDATE;
  INSERT INTO duiyi.batches (id) VALUES (batch) ON CONFLICT DO NOTHING;
  IF NOT FOUND THEN RETURN; END IF;
  IF EXISTS (SELECT FROM unnest(listed) c WHERE NOT duiyi.is_sound(c)) THEN RAISE EXCEPTION 'a change is not whole'; END IF;
  UPDATE duiyi.team SET clock = last_seq + cardinality(listed);
  INSERT INTO duiyi.collections SELECT DISTINCT collection FROM unnest(listed) ON CONFLICT DO NOTHING;

  -- New records are nearly all of a large batch, and need no merging.
  WITH inserted AS (
    INSERT INTO duiyi.records (uid, collection, kind, fields, stamp, seq)
    SELECT uid, collection, kind, after, stamp, last_seq + ordinality FROM unnest(listed) WITH ORDINALITY
    WHERE kind IN ('unit', 'entry') AND after IS NOT NULL ON CONFLICT DO NOTHING RETURNING uid
  ) SELECT coalesce(array_agg(uid), '{}') INTO added FROM inserted;
  FOR other IN SELECT ordinality AS n FROM unnest(listed) WITH ORDINALITY
    WHERE uid NOT IN (SELECT unnest(added)) ORDER BY ordinality
  LOOP
    PERFORM duiyi.merge(listed[other.n], last_seq + other.n);
  END LOOP;
END $$;

-- False where someone else has settled it first.
CREATE FUNCTION duiyi.settle(conflict_id bigint, take boolean) RETURNS boolean
LANGUAGE plpgsql SECURITY DEFINER SET search_path = pg_catalog, pg_temp AS $$
DECLARE
  next_seq bigint;
  c duiyi.conflicts;
  standing duiyi.records;
BEGIN
  UPDATE duiyi.team SET clock = clock + 1 RETURNING clock INTO next_seq;
  DELETE FROM duiyi.conflicts WHERE id = conflict_id RETURNING * INTO c;
  IF NOT FOUND THEN RETURN false; END IF;
  UPDATE duiyi.records SET seq = next_seq WHERE uid = c.uid RETURNING * INTO standing;
  IF duiyi.needs_approval(standing.kind) THEN RAISE insufficient_privilege USING MESSAGE = 'only an approver settles a decision'; END IF;
  IF NOT take THEN RETURN true; END IF;
  IF c.field <> 'status' AND standing.fields IS NULL THEN
    RAISE EXCEPTION 'it has been deleted since';
  END IF;
  UPDATE duiyi.records SET stamp = c.stamp, login = DEFAULT, at = DEFAULT, fields = CASE WHEN c.field IS NULL THEN c.value
    WHEN c.field = 'status' THEN jsonb_strip_nulls(jsonb_build_object('status', c.value, 'reason', c.stamp -> 'reason'))
    ELSE jsonb_strip_nulls(coalesce(fields, '{}') || jsonb_build_object(c.field, c.value)) END
  WHERE uid = c.uid;
  DELETE FROM duiyi.conflicts WHERE uid = c.uid AND reason = c.reason AND field IS NOT DISTINCT FROM c.field
    AND value IS NOT DISTINCT FROM c.value;
  RETURN true;
END $$;

REVOKE ALL ON ALL FUNCTIONS IN SCHEMA duiyi FROM PUBLIC;
`,
];
