/** Plays a run that is stored in the page itself. */
import { mount } from "../mount.js";
import { lendPageKeys } from "./page_keys.js";

/**
 * @param {string} packed One message with the whole run, gzipped, in base 64.
 * @param {string} styles
 */
export async function replay(packed, styles) {
  const zipped = Uint8Array.from(atob(packed), (character) => character.charCodeAt(0));
  const unzipped = new Blob([zipped]).stream().pipeThrough(new DecompressionStream("gzip"));
  const first = new Uint8Array(await new Response(unzipped).arrayBuffer());
  const { offerKey, refresh } = mount(document.body, { styles, first });
  lendPageKeys(offerKey);
  matchMedia("(prefers-color-scheme: dark)").addEventListener("change", refresh);
}
