import { hasLeaflet } from "../shared/basemap.js";
import { all } from "../shared/dom.js";
import { day } from "./day.js";
import { showMap } from "./map.js";
import { createPlayer } from "./player.js";
import { showSheets } from "./sheets.js";
import { showTimeline } from "./timeline.js";
import { showWeather } from "./weather.js";

function showReport() {
  for (const part of all(".scripted")) part.hidden = false;
  /** @type {View[]} */
  const views = [];
  const seek = createPlayer(views);
  views.push(showTimeline(seek));
  if (hasLeaflet()) views.push(showMap());
  if (day.weather) views.push(showWeather(day.weather, seek));
  showSheets(seek);
  seek(day.nowMin ?? 0);
}

showReport();
