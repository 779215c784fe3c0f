// Reads a packed message of cases, and prints the SVG that the browser's painter makes of each.
import { readFileSync } from "node:fs";

const load = (name) => import(`../../colorlab/player/web/${name}.js`);
const { unpack } = await load("unpack");
const { Clashes } = await load("drawing/clashes");
const { paintEdges } = await load("drawing/edge_layer");
const { Labels } = await load("drawing/labels");
const { composed, projected } = await load("drawing/picture");
const { fitted } = await load("drawing/placement");
const { SvgContext } = await load("drawing/svg_context");
const { bodyOf, paintView, VIEWS } = await load("drawing/views");

// Node has no canvas. This one holds pixels, and gives them back raw.
globalThis.ImageData = class {
  constructor(data) {
    this.data = data;
  }
};
globalThis.document = {
  createElement() {
    let pixels;
    return {
      getContext: () => ({ putImageData: ({ data }) => (pixels = Buffer.from(data)) }),
      toDataURL: () => pixels.toString("base64"),
    };
  },
};

const { cases, width, height, theme, letterWidth } = unpack(readFileSync(0));
const ruler = {
  measureText(text) {
    return { width: letterWidth * text.length * Number(this.font.match(/([\d.]+)px/)[1]) };
  },
};

const pictures = cases.map(({ scene, view: name, layouts, earlier, colors, palette }) => {
  const [view, labels] = [VIEWS[name], new Labels(scene)];
  const room = { width, height, look: scene.look, namesGoOutside: labels.goOutside };
  const placement = view.isFixed ? fitted(layouts[0], room) : view.arrange(scene, colors, palette.length, room);
  const marks = { numbers: scene.showsNumbers };
  const coloring = { scene, theme, marks, labels, palette, colors, moves: [], hovered: -1 };
  const projection = projected(placement, room, { zoom: 1, x: 0, y: 0 });
  const picture = composed(projection, coloring, new Clashes(scene).update(earlier));
  const context = new SvgContext(room, ruler);
  if (view.showsEdges) paintEdges(context, picture);
  paintView(context, view, picture);
  // What the pointer finds at each shape's own point.
  const at = (vertex) => ({ x: picture.points[2 * vertex], y: picture.points[2 * vertex + 1] });
  const probed = view.body ? [...picture.visible] : [];
  const hits = probed.map((vertex) => [vertex, bodyOf(view, picture).at(picture, at(vertex), scene.look)]);
  return { svg: String(context), hits };
});
process.stdout.write(JSON.stringify({ views: Object.keys(VIEWS), pictures }));
