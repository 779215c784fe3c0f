/** A map's regions, bad borders and names. Python's are in `drawing/regions.py`. */
/** @import {Atlas} from "./layout.js" */
/** @import {Look} from "./look.js" */
/** @import {Body, Layer, Picture, Point, Projection} from "./picture.js" */
import { colorName, rowOf } from "../scene.js";
import { inkOn } from "./labels.js";
import { placed, traced } from "./layout.js";
import { clamped } from "./look.js";
import { box, circle, paintBadge, paintDiamond, pen, roundly } from "./paint.js";
import { vertexAt } from "./picture.js";
import { paintRegionTiles } from "./region_tiles.js";

const MOST_LIVE_POINTS = 8000;
const MOST_RINGS_UNDER_BORDERS = 20;
const TOUCHING_PIXELS = 4;

/** @param {Projection} projection */
const atlasOf = ({ layout }) => /** @type {Atlas} */ (layout?.atlas);

/** @type {(projection: Projection, look: Look) => number} */
const dotRadius = ({ gap }, { region }) => clamped(region.dotPerGap * gap, region.smallestDot, region.largestDot);

/** @type {(projection: Projection, look: Look) => (region: number) => boolean} Whether one is too small to see. */
const needsDot = (projection, look) => {
  const [{ sizes }, least] = [atlasOf(projection), 1.5 * dotRadius(projection, look)];
  return (region) => projection.scale * sizes[region] < least;
};

/** @type {Layer} */
export const paintInsetFrames = (context, picture) => {
  const { insets } = atlasOf(picture);
  pen(context, picture.theme.text, 1, picture.scene.look.region.frameOpacity);
  for (let corner = 0; corner < insets.length / 2; corner += 2) {
    const [[left, top], [right, bottom]] = [placed(picture, insets, corner), placed(picture, insets, corner + 1)];
    box(context, (left + right) / 2, (top + bottom) / 2, right - left, bottom - top).stroke();
  }
  context.globalAlpha = 1;
};

/**
 * The bad borders' rows in the edges, and how they are drawn.
 * @param {Picture} picture
 */
function badBordersOf({ scene, badEdges, badEdgeCount, gap }) {
  const { region: look, badEdge } = scene.look;
  const rows = [];
  for (let end = 0; end < badEdges.length; end += 2) rows.push(rowOf(scene, badEdges[end], badEdges[end + 1]));
  const areFew = badEdgeCount <= (gap >= look.roomyGap ? badEdge.many : look.fewBorders);
  const thinnest =
    badEdgeCount > badEdge.most ? look.thinnestOfMany : areFew ? look.thinnestOfFew : look.thinnestBorder;
  return { rows, areFew, width: clamped(look.borderPerGap * gap, thinnest, look.thickestBorder) };
}

/** @type {Layer} The largest first, so that none hides an enclave. One that is too small to see gets a dot. */
const paintRegions = (context, picture) => {
  const { scene, visible, points, gap, fillOf, marks, isLit } = picture;
  const bad = badBordersOf(picture);
  const [look, atlas] = [scene.look.region, atlasOf(picture)];
  const { regions, sizes } = atlas;
  /** @param {Int32Array} some */
  const inOrder = (some) => some.toSorted((one, other) => sizes[other] - sizes[one] || one - other);
  const width = clamped(look.outlinePerGap * gap, look.thinnestOutline, look.thickestOutline);
  pen(context, marks.heat ? scene.look.heat.outline : look.outline, width);
  /** @type {(region: number, rule?: CanvasFillRule) => void} */
  const finish = (region, rule) => {
    context.fillStyle = fillOf(region);
    context.fill(rule);
    context.globalAlpha = look.outlineOpacity;
    context.stroke();
    context.globalAlpha = 1;
  };
  /** @param {number} region */
  const pointsOf = (region) => regions.starts[regions.firsts[region + 1]] - regions.starts[regions.firsts[region]];
  const isHeavy = visible.reduce((sum, region) => sum + pointsOf(region), 0) > MOST_LIVE_POINTS;
  const isMosaic = isHeavy && context.canvas?.isConnected && !isLit;
  if (isMosaic) {
    paintRegionTiles(context, picture, atlas, () => inOrder(visible), bad.areFew ? { ...bad, rows: [] } : bad);
  } else {
    roundly(context, () => {
      for (const region of inOrder(visible.filter(pointsOf))) {
        traced(context, picture, regions, region);
        finish(region, "evenodd");
      }
    });
  }
  for (const region of inOrder(visible.filter(needsDot(picture, scene.look)))) {
    circle(context, points[2 * region], points[2 * region + 1], dotRadius(picture, scene.look));
    finish(region);
  }
  if (bad.areFew || !isMosaic) paintBadBorders(context, picture, bad);
};

/**
 * Thick and red. While they are few enough, each is set off from its regions and has a diamond.
 * @type {(context: CanvasRenderingContext2D, picture: Picture, bad: ReturnType<typeof badBordersOf>) => void}
 */
const paintBadBorders = (context, picture, { rows, areFew, width }) => {
  const { scene, theme } = picture;
  const [look, { borders, crossings }] = [scene.look.region, atlasOf(picture)];
  const passes = [
    ...(areFew ? [{ paint: theme.background, beyond: look.casing }] : []),
    { paint: scene.look.conflict, beyond: 0 },
  ];
  roundly(context, () => {
    for (const { paint, beyond } of passes) {
      pen(context, paint, width + beyond);
      for (const row of rows) traced(context, picture, borders, row).stroke();
    }
  });
  for (const row of areFew ? rows : []) {
    for (const { paint, beyond } of passes) {
      paintDiamond(context, ...placed(picture, crossings, row), look.markPerWidth * width + 0.7 * beyond, paint);
    }
  }
};

/** @type {Layer} A region's full name if there is room, or else its label. A pin stands above the name. */
const paintRegionNames = (context, picture) => {
  const { scene, theme, visible, points, halves, labels, colors, marks, fillOf } = picture;
  const {
    name: look,
    region: { fontPerGap, usualFont, largestFont, nameWidth },
    pin,
  } = scene.look;
  const largest = clamped(fontPerGap * picture.gap, usualFont * theme.scale, largestFont * theme.scale);
  const pinned = new Set(scene.pinned);
  /** @type {(region: number, text: string) => number} Returns how far above it a pin must stand, if it fits. */
  const write = (region, text) => {
    const fitting = (2 * nameWidth * halves[2 * region]) / labels.widthOf(context, theme.font, text);
    const size = Math.floor(Math.min(fitting, 1.6 * halves[2 * region + 1], largest));
    if (size < look.smallestFont) return 0;
    Object.assign(context, { font: `600 ${size}px ${theme.font}`, fillStyle: inkOn(fillOf(region)) });
    context.fillText(text, points[2 * region], points[2 * region + 1]);
    return size / 2 + pin.badge + 1;
  };
  /** @param {number} region */
  const writeBest = (region) => {
    if (marks.numbers) return write(region, String(colorName(scene, colors[region])));
    const [full, label] = [labels.full[region], labels.texts[region]];
    // A bare number says little: it does only for a region with no other name, and not among very many.
    const mayBeNumber = full === label && visible.length <= look.mostInside;
    const texts = [full, label].filter((text) => mayBeNumber || !/^\d+$/.test(text));
    return texts.reduce((rise, text) => rise || write(region, text), 0);
  };
  for (const region of visible) {
    const rise = 1.6 * halves[2 * region + 1] >= look.smallestFont ? writeBest(region) : 0;
    if (pinned.has(region)) paintBadge(context, picture, region, rise);
  }
};

/**
 * Whether a line to the left of the pointer crosses the region's outlines an odd number of times.
 * @param {Projection} projection
 * @param {number} region
 * @param {Point} pointer
 */
function holds(projection, region, pointer) {
  const { center, scale, layout } = projection;
  const [x, y] = [(pointer.x - center[0]) / scale, (pointer.y - center[1]) / scale];
  if (layout?.bounds && (y < layout.bounds[4 * region + 1] || y > layout.bounds[4 * region + 3])) return false;
  const { points, starts, firsts } = atlasOf(projection).regions;
  let isInside = false;
  for (let ring = firsts[region]; ring < firsts[region + 1]; ring++) {
    for (let at = 2 * starts[ring]; at < 2 * starts[ring + 1] - 2; at += 2) {
      if (points[at + 1] > y === points[at + 3] > y) continue;
      const share = (y - points[at + 1]) / (points[at + 3] - points[at + 1]);
      if (points[at] + share * (points[at + 2] - points[at]) < x) isInside = !isInside;
    }
  }
  return isInside;
}

/** @type {Body} */
export const REGIONS = {
  hidesEdges: true,

  paint(context, picture) {
    for (const layer of [paintRegions, paintRegionNames]) layer(context, picture);
  },

  ring(context, picture, regions) {
    const { scene, theme, points, gap } = picture;
    const isDot = needsDot(picture, scene.look);
    pen(context, theme.text, gap > 12 ? 2.5 : 1.5);
    roundly(context, () => {
      for (const region of regions) {
        if (isDot(region))
          circle(context, points[2 * region], points[2 * region + 1], dotRadius(picture, scene.look) + 2);
        else traced(context, picture, atlasOf(picture).regions, region);
        context.stroke();
      }
    });
    // A ring must not hide a bad border.
    const isRinged = (/** @type {number} */ _, /** @type {number} */ end) =>
      regions.includes(picture.badEdges[end]) || regions.includes(picture.badEdges[end ^ 1]);
    if (regions.length === 0 || regions.length > MOST_RINGS_UNDER_BORDERS) return;
    paintBadBorders(context, picture, badBordersOf({ ...picture, badEdges: picture.badEdges.filter(isRinged) }));
  },

  /** A dot, or else the smallest region that holds the pointer, or else a small one just beside it. */
  at(projection, pointer, look) {
    const [{ visible }, { sizes }] = [projection, atlasOf(projection)];
    const dots = { ...projection, visible: visible.filter(needsDot(projection, look)) };
    const dot = vertexAt(dots, pointer, dotRadius(projection, look) + 1);
    if (dot >= 0) return dot;
    const [smallest] = visible
      .filter((region) => holds(projection, region, pointer))
      .sort((a, b) => sizes[a] - sizes[b]);
    return smallest ?? vertexAt(projection, pointer, dotRadius(projection, look) + TOUCHING_PIXELS);
  },
};
