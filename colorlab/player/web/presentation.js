/** Presentation mode: full screen and large type. The page hides the rest of itself by the class. */

const CLASS = "colorlab-presenting";
const page = document.documentElement;

export const isPresenting = () => page.classList.contains(CLASS);

/** @param {boolean} on */
export function present(on) {
  page.classList.toggle(CLASS, on);
  page.style.fontSize = on ? "clamp(16px, min(2.75vh, 1.55vw), 48px)" : "";
  // Where full screen is refused, as on a phone, the rest still applies.
  if (on) page.requestFullscreen?.().catch(() => {});
  else if (document.fullscreenElement) document.exitFullscreen();
}

document.addEventListener("fullscreenchange", () => document.fullscreenElement || present(false));
window.addEventListener("popstate", () => present(false));
