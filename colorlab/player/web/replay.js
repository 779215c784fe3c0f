/** Plays a run that is stored in the page itself. */
import { Player } from "./player.js";
import { unpack } from "./unpack.js";

/** @param {string} packed One message with the whole run, gzipped, in base 64. */
export async function replay(packed) {
  const zipped = Uint8Array.from(atob(packed), (character) => character.charCodeAt(0));
  const unzipped = new Blob([zipped]).stream().pipeThrough(new DecompressionStream("gzip"));
  const player = new Player(unpack(new Uint8Array(await new Response(unzipped).arrayBuffer())));
  document.body.append(player.root);
  player.readTheme();
  matchMedia("(prefers-color-scheme: dark)").addEventListener("change", () => player.readTheme());
}
