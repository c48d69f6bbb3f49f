/** On a real map it has lat and lon; on a plane, x and y. */
interface Place {
  id: string;
  name?: string;
  lat?: number;
  lon?: number;
  x?: number;
  y?: number;
  access?: string;
}

/** A scenario that lists its places itself. The page passes its other keys through. */
interface Scenario {
  depot: Place;
  sites: Place[];
  [key: string]: any;
}

type FileRole = "sites" | "roads" | "zones" | "forecast" | "closures";

/** A file that the scenario names has no content until it is dropped. */
interface Attachment {
  name: string;
  role: FileRole;
  file: File | null;
  /** Whether the scenario's sites came from it. */
  isListed?: boolean;
}

interface Preview {
  places: { id: string; byTruck: boolean; byDrone: boolean; causes: string[] }[];
  backdrop: Backdrop;
  warnings: string[];
  assumptions: string[];
}

interface Job {
  state: "queued" | "running" | "done" | "cancelled" | "failed";
  progress: number;
  makespanMin: number | null;
  stoppedEarly: boolean;
  error: { detail: string } | null;
  links: Record<string, string>;
}
