/** [lat, lon], or on a plane [north, east] in metres. */
type Point = [number, number];

/** All that a map shows under the plan. */
interface Backdrop {
  isReal: boolean;
  roads: Point[][];
  zones: { name: string; rings: Point[][] }[];
  credits: string[];
}

/** A site's marker, and the parts of it that change. */
interface Pin {
  marker: L.Marker;
  shape: HTMLElement;
  label: HTMLElement;
}
