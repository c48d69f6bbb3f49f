/** What ReportData.cs writes. Times are minutes from the start. */
interface Day {
  makespanMin: number;
  /** Minutes from midnight to the start, if the scenario has one. */
  startMin: number | null;
  /** When the plan was made again. All before then is history. */
  nowMin: number | null;
  backdrop: Backdrop;
  /** The depot, then the sites in the order in which they are served. */
  sites: Visit[];
  drives: { start: number; end: number; line: Point[] }[];
  sorties: Sortie[];
  truck: Activity[];
  drone: Activity[];
  weather: Weather | null;
}

interface Visit {
  name: string;
  role: "depot" | "truck" | "drone" | "unserved";
  number: number;
  minute: number | null;
  reason: string | null;
  at: Point | null;
  flag: string | null;
}

/** from, site and to are indices into the day's sites. */
interface Sortie {
  launch: number;
  deliver: number | null;
  leave: number | null;
  land: number;
  done: number;
  from: number;
  site: number;
  /** Null if the drone is stranded. */
  to: number | null;
  outward: Point[];
  back: Point[];
}

interface Activity {
  doing: "driving" | "flying" | "serving" | "handling" | "waiting" | "holding";
  start: number;
  end: number;
  text: string;
}

interface Weather {
  windowMin: number;
  /** The last level is "no flying". */
  levels: { label: string; colour: string; isDark: boolean }[];
  states: { level: number; text: string }[];
  /** For each site and window, an index into the states. */
  cells: (number[] | null)[];
}

/** Shows the day at a minute. */
type View = (minute: number) => void;
