import { keyAt, ownerAt, wordSet, type Token } from './token.ts';

/** Words that are syntax wherever they stand. The parser sees any unlisted word as a plain name. */
const KEYWORDS = wordSet(`
  all and any array as asc between by case collate cross current_date current_time
  current_timestamp desc distinct else end escape except exists false from full group having ilike
  in inner intersect is join lateral left like limit localtime localtimestamp natural not null on
  or order outer right select some then true union using when where with`);

/** Words that are syntax only beside these, so that `time` and `first` can still be columns. */
const PHRASES = wordSet(`
  at>time time>zone time<zone nulls>first nulls>last nulls<first nulls<last ignore>nulls
  respect>nulls ignore<nulls respect<nulls partition>by within>group with<recursive with<ordinality
  with<rollup with<totals with<ties rollup>( cube>( grouping>sets grouping<sets values>( similar>to
  similar<to unbounded>preceding unbounded>following current>row current<row fetch>first fetch>next
  fetch<first fetch<next rows>only row>only rows<only row<only rows>with row>with rows>fetch
  materialized>( asof>join asof>left semi>join anti>join global>in global>not global>join
  between<symmetric is<unknown )<over nulls<over over>( by>name`);

const FRAME_WORDS = wordSet('rows range groups preceding following exclude ties no others');
const INFIX_WORDS = wordSet('div mod xor regexp rlike glob overlaps');

export const TYPES = wordSet(`
  array bigint binary bit blob bool boolean bpchar bytea char character cidr date date32 datetime
  datetime64 dec decimal decimal32 decimal64 decimal128 decimal256 double fixedstring float float4
  float8 float32 float64 hugeint inet int int2 int4 int8 int16 int32 int64 int128 int256 integer
  interval ipaddress ipv4 ipv6 json jsonb jsonpath lowcardinality map money nchar nullable number
  numeric object real signed smallint string text time timestamp timestamp_ltz timestamp_ms
  timestamp_ns timestamp_ntz timestamp_s timestamp_tz timestamptz timetz tinyint tsquery tsvector
  tuple ubigint uinteger uint8 uint16 uint32 uint64 uint128 uint256 unsigned usmallint utinyint uuid
  varbinary varchar variant`);

export const UNITS = wordSet(`
  century centuries decade decades millennium year years yy yyyy y quarter quarters q qtr month
  months mm mon week weeks wk w day days dd d hour hours hh h minute minutes mi min second seconds
  sec s millisecond milliseconds ms microsecond microseconds us nanosecond nanoseconds ns dow doy
  isodow isoyear isoweek weekiso epoch epoch_second epoch_millisecond julian timezone timezone_hour
  timezone_minute dayofweek dayofweekiso dayofmonth dayofyear weekday weekofyear yearofweek yearweek
  day_of_week day_of_month day_of_year year_of_week year_month day_hour day_minute day_second
  hour_minute hour_second minute_second`);

/** Functions whose arguments are parted by words. */
export const WORDY_FUNCTIONS = wordSet('extract substring substr trim overlay');

/** Whether a name would be read as syntax unless it is quoted. */
export const isReservedWord = (name: string): boolean => KEYWORDS.has(name.toLowerCase());

export function endsOperand(tokens: Token[], at: number): boolean {
  const one = tokens[at];
  if (!one) return false;
  if (one.kind === 'symbol') return /^[)\]}]$/.test(one.key);
  return !KEYWORDS.has(one.key) || /^(end|null|true|false|current_.*|local.*)$/.test(one.key);
}

export function isInfixWord(tokens: Token[], at: number): boolean {
  const left = keyAt(tokens, at - 1) === 'not' ? at - 2 : at - 1;
  const isAlias = /^(,|\)|from)$/.test(keyAt(tokens, at + 1)) || !tokens[at + 1];
  return INFIX_WORDS.has(keyAt(tokens, at)) && endsOperand(tokens, left) && !isAlias;
}

export const startsWindowClause = (tokens: Token[], at: number): boolean =>
  keyAt(tokens, at) === 'window' && keyAt(tokens, at + 2) === 'as' && keyAt(tokens, at + 3) === '(';

function followsStar(tokens: Token[], at: number): boolean {
  if (keyAt(tokens, at - 1) === ')') return /^(exclude|replace)$/.test(ownerAt(tokens, at - 1));
  return keyAt(tokens, at - 1) === '*' && /^(select|distinct|,|\.)$/.test(keyAt(tokens, at - 2));
}

export function isKeyword(tokens: Token[], at: number): boolean {
  const [before, key, after] = [keyAt(tokens, at - 1), keyAt(tokens, at), keyAt(tokens, at + 1)];
  if (tokens[at]?.kind !== 'word' || !key) return false;
  if (KEYWORDS.has(key) || PHRASES.has(`${key}>${after}`) || PHRASES.has(`${before}<${key}`)) {
    return true;
  }
  const isBetween =
    (endsOperand(tokens, at - 1) || before === '*') && !/^(,|\)|from|on|join|where)$/.test(after);
  if (key === 'filter') return after === '(' && keyAt(tokens, at + 2) === 'where';
  if (key === 'name') return before === 'by' && /^(union|all)$/.test(keyAt(tokens, at - 2));
  if (/^(exclude|replace|rename)$/.test(key) && followsStar(tokens, at)) return true;
  if (/^(offset|qualify|prewhere|minus)$/.test(key)) return isBetween && !!tokens[at + 1];
  if (FRAME_WORDS.has(key) && /^(over|as)$/.test(ownerAt(tokens, at))) {
    const opensFrame = before === '(' && /^(between|unbounded|current|)$/.test(after);
    return opensFrame || endsOperand(tokens, at - 1) || /^(asc|desc)$/.test(before);
  }
  return startsWindowClause(tokens, at);
}
