import { day } from "./day.js";

/**
 * The point reached on a line at a minute, at an even speed from start to end.
 * @param {Point[]} line
 * @param {number} start
 * @param {number} end
 * @param {number} minute
 * @returns {Point | undefined}
 */
function along(line, start, end, minute) {
  if (line.length < 2 || minute >= end) return line.at(-1);
  const squeeze = day.backdrop.isReal ? Math.cos((line[0][0] * Math.PI) / 180) : 1;
  const lengths = line.slice(1).map((to, index) => Math.hypot(to[0] - line[index][0], (to[1] - line[index][1]) * squeeze));
  let left = (lengths.reduce((sum, length) => sum + length) * (minute - start)) / (end - start);
  for (const [index, length] of lengths.entries()) {
    const [from, to] = [line[index], line[index + 1]];
    if (left < length) return [from[0] + ((to[0] - from[0]) * left) / length, from[1] + ((to[1] - from[1]) * left) / length];
    left -= length;
  }
  return line.at(-1);
}

/**
 * Undefined on a drive in the history whose line is not known.
 * @param {number} minute
 */
export function truckAt(minute) {
  const drive = day.drives.findLast(({ start }) => start <= minute);
  return drive ? along(drive.line, drive.start, drive.end, minute) : (day.sites[0].at ?? undefined);
}

/**
 * Undefined while the drone is aboard.
 * @param {number} minute
 */
export function droneAt(minute) {
  const sortie = day.sorties.find(({ launch, done }) => launch < minute && minute < done);
  if (!sortie) return undefined;
  return sortie.leave !== null && minute > sortie.leave
    ? along(sortie.back, sortie.leave, sortie.land, minute)
    : along(sortie.outward, sortie.launch, sortie.deliver ?? sortie.land, minute);
}
