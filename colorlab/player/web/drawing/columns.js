/** A column for each color: a timetable's board, or a spectrum. Python's is `drawing/columns.py`. */
/** @import {Layer, Picture} from "./picture.js" */
/** @import {Arrangement} from "./placement.js" */
import { colorName } from "../scene.js";
import { voiceOf } from "../words.js";
import { box } from "./paint.js";
import { sizesOf } from "./placement.js";

const NARROWEST = 1;

/**
 * Cards hang from their column's head, in bands if the columns are many, or rise from one axis.
 * @param {{rises: boolean}} manner
 * @returns {Arrangement}
 */
export const inColumns =
  ({ rises }) =>
  (scene, colors, paletteSize, room) => {
    const { column: look, card } = room.look;
    const [width, height] = [room.width - 2 * look.margin, room.height - 2 * look.margin];
    const usual = Math.max(Math.ceil((look.usualSize * colors.length) / paletteSize), 3);
    const grids = Array.from({ length: rises ? 1 : 2 * Math.floor(Math.sqrt(paletteSize)) }, (_, moreBands) => {
      const across = Math.ceil(paletteSize / (moreBands + 1));
      const band = height / Math.ceil(paletteSize / across);
      const head = Math.min(look.head, look.headShare * band);
      const legibility = Math.min(width / across / look.aspect, (band - head) / usual, look.roomyPitch);
      return { across, band, head, legibility };
    });
    const enough = look.forFewerBands * Math.max(...grids.map((grid) => grid.legibility));
    const { across, band, head } = grids.find((grid) => grid.legibility >= enough) ?? grids[0];
    // Cards shrink in steps, so that they do not breathe with every move.
    const sizes = sizesOf(colors, paletteSize);
    let capacity = usual;
    for (const size of sizes) while (capacity < size) capacity = Math.ceil(look.growth * capacity);
    const [step, depth, way] = [width / across, band - head, rises ? -1 : 1];
    const pitch = Math.min((0.96 * depth) / capacity, rises ? Infinity : look.pitchPerWidth * step, look.largestPitch);

    const order = [...sizes.keys()].sort((one, other) => colorName(scene, one) - colorName(scene, other));
    const homes = order.map((color, place) => ({
      color,
      x: ((place % across) + 0.5) * step - width / 2,
      y: way * (Math.floor(place / across) * band + head - height / 2),
      width: step,
      height: way * 0.98 * depth,
    }));
    const byColor = homes.toSorted((one, other) => one.color - other.color);
    const ranks = new Int32Array(paletteSize);
    const [points, halves] = [new Float32Array(2 * colors.length), new Float32Array(2 * colors.length)];
    colors.forEach((color, vertex) => {
      points[2 * vertex] = byColor[color].x;
      points[2 * vertex + 1] = byColor[color].y + way * (ranks[color]++ + 0.6) * pitch;
      halves[2 * vertex] = (card.width * step) / 2;
      halves[2 * vertex + 1] = (card.height * pitch) / 2;
    });
    return {
      points,
      halves,
      homes,
      size: [width, height],
      gap: Math.min(step, pitch),
      reach: Math.max(step, pitch) / 2,
    };
  };

/** @param {Picture} picture */
const shownColumns = ({ homes, width }) =>
  homes.filter((home) => home.width >= NARROWEST && Math.abs(home.x - width / 2) < (width + home.width) / 2);

/** @type {Layer} */
export const paintColumnGrounds = (context, picture) => {
  const look = picture.scene.look.column;
  context.globalAlpha = look.opacity;
  for (const { color, x, y, width, height } of shownColumns(picture)) {
    context.fillStyle = picture.palette[color] ?? picture.theme.text;
    box(context, x, y + height / 2, look.width * width, Math.abs(height)).fill();
  }
  context.globalAlpha = 1;
};

/** @type {Layer} A strip of each color, and its name. Narrow columns have only numbers, and at last only round ones. */
export const paintColumnHeads = (context, picture) => {
  const { scene, theme, palette, labels, zoom } = picture;
  const [look, homes] = [scene.look.column, shownColumns(picture)];
  if (homes.length === 0) return;
  const [{ width, height }] = homes;
  const way = Math.sign(height);
  const head = Math.min(look.head, (look.headShare * Math.abs(height)) / (1 - look.headShare));
  const [strip, size] = [
    (look.strip * head) / look.head,
    Math.floor(look.font * Math.min((1.3 * head) / look.head, 1)),
  ];
  const [noun, last] = [voiceOf(scene).say`Color`, String(colorName(scene, homes[homes.length - 1].color))];
  const prefix = size * labels.widthOf(context, theme.font, `${noun} ${last}`) < look.width * width ? `${noun} ` : "";
  const needed = size * labels.widthOf(context, theme.font, last) + scene.look.name.halo;
  let every = 1;
  while (every * width < needed) every *= String(every)[0] === "2" ? 2.5 : 2;

  // Under zoom a head stays in view for as long as its column does.
  const edge = way > 0 ? head : picture.height - head;
  /** @param {number} y */
  const isHeld = (y) => zoom > 1 && way * (edge - y) > 0 && way * (y + height - edge) > 0;
  context.fillStyle = theme.background;
  if (homes.some(({ y }) => isHeld(y))) context.fillRect(0, way > 0 ? 0 : edge, picture.width, head);
  context.font = `600 ${size}px ${theme.font}`;
  for (const home of homes) {
    const [y, number] = [isHeld(home.y) ? edge : home.y, colorName(scene, home.color)];
    context.fillStyle = palette[home.color] ?? theme.text;
    box(context, home.x, y - (way * strip) / 2, look.width * width, strip).fill();
    if (size < scene.look.name.smallestFont || number % every) continue;
    context.fillStyle = theme.text;
    context.fillText(`${prefix}${number}`, home.x, y - way * (strip + 0.75 * size));
  }
};
