const HEAD_BYTES = 65536;

/**
 * Guesses what a file is from its name and its start. The user can correct the guess.
 * @param {File} file
 * @returns {Promise<FileRole | "scenario" | "plan">}
 */
export async function guessRole(file) {
  const name = file.name.toLowerCase();
  if (/\.(pbf|osm)(\.gz)?$/.test(name)) return "roads";
  if (/\.(xls[xm]?|ods)$/.test(name)) return "sites";
  if (name.endsWith(".kmz")) return /site|village|place|point/.test(name) ? "sites" : "zones";

  // Without its zero bytes, UTF-16 reads well enough.
  const head = (await file.slice(0, HEAD_BYTES).text()).replaceAll("\0", "");
  if (/<osm[\s>]/.test(head)) return "roads";
  if (/utc_offset_seconds|"timeseries"|"hourly"/.test(head)) return "forecast";
  if (/"makespanMin"/.test(head)) return "plan";
  if (name.endsWith(".json") && /"(sites|depot)"\s*:/i.test(head) && !/"features"\s*:/.test(head)) return "scenario";
  if (name.endsWith("json") && (/clos|block/.test(name) || (/LineString"/.test(head) && !/Polygon"/.test(head)))) return "closures";
  if (/Polygon["\s>]|"(radius|buffer_km|horizontalProjection|UASZoneList)"|^AC\s+\w/m.test(head) || /\.(air|openair)$/.test(name)) return "zones";
  return name.endsWith(".txt") && /^\s*(\/\*|[\d.]+\s*$)/m.test(head) ? "scenario" : "sites";
}
