/** For a host whose page is about its player: the page's keys are lent to it, unless the viewer needs them. */

const FIELDS = "textarea, [contenteditable], input:not([type=radio], [type=checkbox], [type=range], [type=file])";
const CONTROLS = "input, select, button, summary, a, [tabindex]:not([tabindex='-1']), [role=option], [role=menuitem]";

/** @param {(event: KeyboardEvent) => boolean} offerKey */
export function lendPageKeys(offerKey) {
  let isMovingByTab = false;
  // A field keeps the focus after Enter, a choice from its list or a click on its stepper, though typing is over.
  let isEntryOver = false;

  /** @param {Element} target */
  const needsKeys = (target) => {
    if (!target.matches(FIELDS)) return isMovingByTab && target.closest(CONTROLS) !== null;
    return isMovingByTab || !isEntryOver || !target.matches("input") || target.ariaExpanded === "true";
  };
  /** @param {KeyboardEvent} event */
  const onKey = (event) => {
    const { target, key } = event;
    if (!(target instanceof Element) || key === "Shift") return;
    if (key === "Tab") isMovingByTab = true;
    // Escape stays the page's, to close its menus.
    else if (key !== "Escape" && !needsKeys(target)) offerKey(event);
    isEntryOver = target.matches(FIELDS) && (key === "Enter" || key === "Escape");
  };
  /** @param {PointerEvent} event */
  const onPointer = ({ target }) => {
    isMovingByTab = false;
    isEntryOver = target instanceof Element && target.closest("button, [role=option]") !== null;
  };
  addEventListener("keydown", onKey, { capture: true });
  addEventListener("pointerdown", onPointer, { capture: true });
}
