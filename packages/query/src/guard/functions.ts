import type { Grammar } from '../dialect.ts';
import { wordSet } from './token.ts';

// A function belongs here only if it reads nothing but its arguments, the clock or a random
// number, and changes nothing. One that takes the name of a table, file or function never does.

const COMMON = `
  abs acos acosh asin asinh atan atan2 atanh cbrt ceil ceiling cos cosh cot degrees exp floor ln log
  log10 log2 mod pi pow power radians rand random round sign sin sinh sqrt tan tanh trunc truncate
  width_bucket greatest least coalesce nullif cast grouping
  ascii bit_length char_length character_length chr concat concat_ws initcap left length lower lpad
  ltrim md5 octet_length position regexp_count regexp_instr regexp_like regexp_replace regexp_substr
  repeat replace reverse right rpad rtrim soundex split_part strpos substr substring translate trim
  upper
  any_value array_agg avg bit_and bit_or bit_xor corr count covar_pop covar_samp max median min mode
  percentile_cont percentile_disc regr_avgx regr_avgy regr_count regr_intercept regr_r2 regr_slope
  regr_sxx regr_sxy regr_syy stddev stddev_pop stddev_samp sum var_pop var_samp variance
  cume_dist dense_rank first_value lag last_value lead nth_value ntile percent_rank rank row_number
  current_date current_time current_timestamp localtime localtimestamp now date date_trunc extract`;

const DATE_FIELDS = `
  year quarter month week day hour minute second dayofmonth dayofweek dayofyear last_day`;

const POSTGRESQL = `
  div factorial gcd lcm scale trim_scale num_nulls num_nonnulls row btrim decode encode format
  overlay quote_literal regexp_match regexp_matches regexp_split_to_array sha224 sha256 sha384 sha512
  starts_with string_to_array to_char to_hex to_number levenshtein similarity unaccent
  bool_and bool_or every string_agg
  age clock_timestamp date_bin date_part isfinite justify_days justify_hours justify_interval
  make_date make_interval make_time make_timestamp make_timestamptz statement_timestamp timezone
  to_date to_timestamp time_bucket daterange int4range int8range numrange tsrange tstzrange isempty
  array_append array_cat array_dims array_length array_lower array_ndims array_position
  array_positions array_prepend array_remove array_replace array_to_json array_to_string array_upper
  cardinality row_to_json to_json to_jsonb json_array_length jsonb_array_length json_agg jsonb_agg
  json_object_agg jsonb_object_agg json_build_array jsonb_build_array json_build_object
  jsonb_build_object json_extract_path jsonb_extract_path json_extract_path_text
  jsonb_extract_path_text json_typeof jsonb_typeof json_strip_nulls jsonb_strip_nulls jsonb_set
  jsonb_pretty jsonb_exists jsonb_path_exists jsonb_path_match jsonb_path_query_array
  jsonb_path_query_first to_tsvector to_tsquery plainto_tsquery websearch_to_tsquery ts_rank host
  network masklen gen_random_uuid`;

const DUCKDB = `${DATE_FIELDS}
  try_cast if ifnull typeof row even factorial gcd lcm isfinite isinf isnan round_even fdiv fmod xor
  bit_count hash sha1 sha256 hex unhex base64 to_base64 from_base64 contains starts_with ends_with
  prefix suffix instr lcase ucase len strlen format printf format_bytes strip_accents unicode split
  str_split string_split string_split_regex string_to_array regexp_matches regexp_full_match
  regexp_extract regexp_extract_all regexp_split_to_array regexp_escape levenshtein
  damerau_levenshtein hamming jaccard jaro_similarity jaro_winkler_similarity url_encode url_decode
  approx_count_distinct approx_quantile approx_top_k arbitrary arg_max arg_min argmax argmin max_by
  min_by bool_and bool_or count_if countif entropy favg first last fsum geomean group_concat
  histogram kurtosis list listagg mad mean product quantile quantile_cont quantile_disc sem skewness
  string_agg weighted_avg grouping_id
  age century decade date_add date_diff datediff date_part datepart date_sub datesub datetrunc dayname
  monthname epoch epoch_ms epoch_us epoch_ns isodow isoyear julian microsecond millisecond make_date
  make_time make_timestamp make_timestamptz strftime strptime try_strptime time_bucket timezone today
  to_timestamp to_years to_months to_weeks to_days to_hours to_minutes to_seconds to_milliseconds
  weekday weekofyear yearweek
  array_append array_concat array_contains array_distinct array_extract array_has array_length
  array_position array_slice array_sort array_to_string cardinality element_at flatten list_any_value
  list_append list_avg list_concat list_contains list_count list_distinct list_element list_extract
  list_filter list_first list_has list_has_all list_has_any list_intersect list_last list_max
  list_median list_min list_position list_prepend list_reduce list_reverse list_reverse_sort
  list_slice list_sort list_sum list_transform list_unique list_value list_zip map map_contains
  map_entries map_extract map_from_entries map_keys map_values struct_extract struct_insert
  struct_pack json json_array json_array_length json_contains json_exists json_extract
  json_extract_path json_extract_path_text json_extract_string json_group_array json_group_object
  json_keys json_object json_type json_valid json_value to_json from_json uuid gen_random_uuid`;

const MYSQL = `${DATE_FIELDS}
  convert if ifnull isnull nvl row conv crc32 bit_count bin oct hex unhex sha1 sha2 to_base64
  from_base64 char elt field find_in_set format insert instr lcase ucase locate mid ord quote space
  strcmp substring_index inet_aton inet_ntoa group_concat std
  adddate addtime convert_tz curdate curtime date_add date_format date_sub datediff dayname from_days
  from_unixtime makedate maketime microsecond monthname period_add period_diff sec_to_time
  str_to_date subdate subtime sysdate time time_format time_to_sec timediff timestamp timestampadd
  timestampdiff to_days to_seconds unix_timestamp utc_date utc_time utc_timestamp weekday weekofyear
  yearweek json_array json_arrayagg json_contains json_contains_path json_depth json_extract
  json_keys json_length json_object json_objectagg json_overlaps json_query json_quote json_search
  json_set json_type json_unquote json_valid json_value st_distance_sphere st_x st_y point`;

const SNOWFLAKE = `${DATE_FIELDS}
  try_cast iff ifnull nvl nvl2 decode div0 div0null equal_null nullifzero zeroifnull square typeof
  bitand bitor bitxor booland boolor boolnot haversine hash sha1 sha2 base64_encode charindex
  contains editdistance endswith startswith insert jarowinkler_similarity len space split strtok
  regexp_substr_all rlike parse_url to_boolean to_char to_date to_decimal to_double to_number
  to_numeric to_time to_timestamp to_timestamp_ltz to_timestamp_ntz to_timestamp_tz to_varchar
  to_variant to_array to_json try_to_boolean try_to_date try_to_decimal try_to_double try_to_number
  try_to_time try_to_timestamp try_to_timestamp_ntz
  approx_count_distinct approx_percentile approx_top_k array_unique_agg booland_agg boolor_agg
  count_if hll kurtosis listagg max_by min_by object_agg skew ratio_to_report grouping_id
  conditional_change_event conditional_true_event
  add_months convert_timezone date_from_parts date_part dateadd datediff dayname dayofweekiso
  monthname months_between next_day previous_day sysdate time time_from_parts time_slice timeadd
  timediff timestamp_from_parts timestampadd timestampdiff weekiso weekofyear yearofweek
  array_append array_cat array_compact array_construct array_contains array_distinct
  array_intersection array_position array_size array_slice array_sort array_to_string arrays_overlap
  filter transform reduce get get_path is_null_value json_extract_path_text object_construct
  object_keys parse_json try_parse_json seq4 seq8 uniform st_distance st_makepoint st_x st_y`;

const TRINO = `${DATE_FIELDS}
  try_cast try if typeof row e infinity nan is_finite is_infinite is_nan bitwise_and bitwise_or
  bitwise_xor codepoint format format_number hamming_distance levenshtein_distance split split_to_map
  starts_with regexp_extract regexp_extract_all regexp_split to_utf8 from_utf8 to_hex from_hex
  to_base64 from_base64 sha1 sha256 xxhash64 url_extract_host url_extract_path url_extract_parameter
  url_decode url_encode approx_distinct approx_most_frequent approx_percentile arbitrary bool_and
  bool_or every count_if geometric_mean histogram kurtosis listagg map_agg max_by min_by skewness
  at_timezone with_timezone date_add date_diff date_format date_parse day_of_month day_of_week
  day_of_year dow doy format_datetime parse_datetime from_iso8601_date from_iso8601_timestamp
  from_unixtime to_unixtime to_iso8601 last_day_of_month millisecond week_of_year year_of_week
  all_match any_match none_match array_distinct array_except array_intersect array_join array_max
  array_min array_position array_remove array_sort array_union arrays_overlap cardinality contains
  element_at filter flatten reduce sequence slice transform zip zip_with map map_concat map_entries
  map_filter map_keys map_values json_array_contains json_array_get json_array_length json_extract
  json_extract_scalar json_format json_parse json_size`;

const CLICKHOUSE = `${DATE_FIELDS}
  if multiIf ifNull isNull isNotNull assumeNotNull toNullable toTypeName intDiv intDivOrZero modulo
  plus minus multiply divide negate isFinite isNaN roundBankers bitAnd bitOr bitXor empty notEmpty
  lengthUTF8 lowerUTF8 upperUTF8 substringUTF8 startsWith endsWith match extractAll replaceAll
  replaceOne replaceRegexpAll replaceRegexpOne splitByChar splitByString splitByRegexp trimBoth
  trimLeft trimRight leftPad rightPad positionCaseInsensitive multiSearchAny hex unhex cityHash64
  sipHash64 SHA256 base64Encode base64Decode domain domainWithoutWWW path protocol extractURLParameter
  formatReadableSize formatReadableQuantity toString toFixedString toBool toUUID accurateCastOrNull
  today yesterday now64 toYear toQuarter toMonth toWeek toISOWeek toISOYear toYearWeek toDayOfYear
  toDayOfMonth toDayOfWeek toHour toMinute toSecond toMonday toLastDayOfMonth toTimeZone toYYYYMM
  toYYYYMMDD toUnixTimestamp fromUnixTimestamp formatDateTime parseDateTime parseDateTimeBestEffort
  parseDateTimeBestEffortOrNull makeDate age dateAdd dateSub dateDiff dateTrunc dateName date_add
  date_sub date_diff timestampAdd timestampDiff monthName lagInFrame leadInFrame
  has hasAll hasAny indexOf range tuple tupleElement transform arrayAll arrayAvg arrayCompact
  arrayConcat arrayCount arrayCumSum arrayDifference arrayDistinct arrayElement arrayEnumerate
  arrayExists arrayFilter arrayFirst arrayFlatten arrayIntersect arrayJoin arrayMap arrayMax arrayMin
  arrayReverse arrayReverseSort arraySlice arraySort arrayStringConcat arraySum arrayUniq arrayZip map
  mapContains mapKeys mapValues JSONExtract JSONExtractArrayRaw JSONExtractBool JSONExtractFloat
  JSONExtractInt JSONExtractKeys JSONExtractRaw JSONExtractString JSONExtractUInt JSONHas JSONLength
  JSONType JSON_VALUE isValidJSON toJSONString greatCircleDistance geoDistance IPv4NumToString`;

/** ClickHouse builds names from parts: `sumIf`, `toInt32OrNull`, `toStartOfWeek`. */
const CLICKHOUSE_UNIT = '(second|minute|hour|day|week|month|quarter|year)';
const CLICKHOUSE_FAMILIES = new RegExp(
  `^(${[
    '(count|sum|avg|avgweighted|min|max|any|anylast|argmin|argmax|corr|covar(pop|samp)|(stddev|var)(pop|samp)|uniq(exact|combined|hll12)?|(median|quantiles?)(exact|exactweighted|tdigest|timing)?|group(uniq)?array|topk|histogram|retention|windowfunnel)(distinct|array|map|merge|ornull|ordefault|if){0,3}',
    String.raw`to(u?int\d+|float\d+|decimal\d+|date(32)?|datetime(64)?)(ornull|orzero|ordefault)?`,
    `tostartof(${CLICKHOUSE_UNIT}|isoyear|interval|(five|ten|fifteen)minutes)`,
    `(add|subtract)${CLICKHOUSE_UNIT}s`,
    `tointerval${CLICKHOUSE_UNIT}`,
  ].join('|')})$`,
);

/** The functions that may stand in FROM. */
const TABLE_FUNCTIONS: Record<Grammar, string> = {
  postgresql: `unnest generate_series generate_subscripts regexp_split_to_table string_to_table
    json_each jsonb_each json_each_text jsonb_each_text json_array_elements jsonb_array_elements
    json_array_elements_text jsonb_array_elements_text json_object_keys jsonb_object_keys
    jsonb_path_query`,
  duckdb: 'unnest generate_series range json_each json_tree',
  snowflake: 'flatten split_to_table strtok_split_to_table generator',
  trino: 'unnest',
  clickhouse: 'numbers',
  mysql: '',
};

const OWN: Record<Grammar, string> = {
  postgresql: POSTGRESQL,
  duckdb: DUCKDB,
  mysql: MYSQL,
  snowflake: SNOWFLAKE,
  trino: TRINO,
  clickhouse: CLICKHOUSE.toLowerCase(),
};
const sets = new Map<Grammar, Set<string>>();

export function isAllowedFunction(name: string, grammar: Grammar): boolean {
  const known =
    sets.get(grammar) ?? wordSet(`${COMMON} ${OWN[grammar]} ${TABLE_FUNCTIONS[grammar]}`);
  sets.set(grammar, known);
  return known.has(name) || (grammar === 'clickhouse' && CLICKHOUSE_FAMILIES.test(name));
}

export function isTableFunction(name: string, grammar: Grammar): boolean {
  return name !== '' && wordSet(TABLE_FUNCTIONS[grammar]).has(name);
}
