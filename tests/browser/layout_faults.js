/** Evaluated in the page: lists the words and controls that lie over each other or are cut off. */
async () => {
  // Resizing takes a few frames to settle, and the sidebar slides.
  const frame = () => new Promise(requestAnimationFrame);
  for (let calm = 0; calm < 3; await frame()) {
    const isMoving = document
      .getAnimations()
      .some((each) => each.playState === "running" && each instanceof CSSTransition);
    calm = isMoving ? 0 : calm + 1;
  }

  const SLACK = 1.5;
  const CONTROLS = "button, select, input:not([type=radio], [type=checkbox], [type=file]), textarea";
  // Charts and grids lay out their own marks, and an editor lies over its drawing on purpose.
  const SKIPPED = "svg, style, script, option, .js-plotly-plot, .stDataFrame, .stage > [inert]";
  const parentOf = (node) => node.parentElement ?? node.getRootNode().host;

  function* piecesIn(node) {
    if (node instanceof Text) {
      const range = document.createRange();
      range.selectNode(node);
      for (const { left, right, top, height } of node.data.trim() ? range.getClientRects() : []) {
        // A line's box is taller than its ink.
        const box = { left, right, top: top + height / 4, bottom: top + (3 * height) / 4 };
        yield { name: node.data.trim().slice(0, 30), element: node.parentElement, from: node.parentElement, box };
      }
    } else if (node instanceof Element && !node.matches(SKIPPED)) {
      const { display, visibility, opacity, clip, clipPath } = getComputedStyle(node);
      if (display === "none" || visibility === "hidden" || opacity === "0" || clip !== "auto" || clipPath !== "none")
        return;
      if (node.matches(CONTROLS)) {
        const { left, right, top, bottom } = node.getBoundingClientRect();
        const name = `<${node.ariaLabel ?? node.textContent.trim().slice(0, 30)}>`;
        yield { name, element: node, from: parentOf(node), box: { left, right, top, bottom } };
      }
      const children = node.matches("details:not([open])")
        ? [node.firstElementChild]
        : (node.shadowRoot ?? node).childNodes;
      for (const child of node.matches("textarea") ? [] : children) yield* piecesIn(child);
    }
  }

  /** Cuts a piece's box down to what shows. Returns whether it lost a part that no scrolling brings back. */
  function isCutOff({ box, from }) {
    let isCut = false;
    const canScroll = { left: false, top: false };
    for (let each = from; each; each = parentOf(each)) {
      const { overflowX, overflowY } = getComputedStyle(each);
      const limits = each.getBoundingClientRect();
      for (const [overflow, low, high] of [
        [overflowX, "left", "right"],
        [overflowY, "top", "bottom"],
      ]) {
        if (overflow === "visible") continue;
        // Only wide tables and charts are meant to scroll sideways.
        const isMeant = low === "top" || each.matches(".colorlab-table, [class*=st-key-wide-], [role=tablist]");
        canScroll[low] ||= isMeant && ["auto", "scroll"].includes(overflow);
        isCut ||= !canScroll[low] && (box[low] < limits[low] - SLACK || box[high] > limits[high] + SLACK);
        if (!each.matches(".stMain, .stMain *, [data-testid=stSidebar] *") && each.getRootNode() === document) continue;
        if (low === "top" && each.matches(".stMain, [data-testid=stSidebarContent]")) continue;
        [box[low], box[high]] = [Math.max(box[low], limits[low]), Math.min(box[high], limits[high])];
      }
    }
    return isCut;
  }

  const faults = [];
  for (const area of document.querySelectorAll(
    ".stMain, [data-testid=stSidebar][aria-expanded=true], [data-testid=stPopoverBody]",
  )) {
    const pieces = [...piecesIn(area)].filter(({ box }) => box.right > box.left);
    for (const piece of pieces) if (isCutOff(piece)) faults.push(`${piece.name} is cut off`);
    for (const { name, element } of pieces) {
      const isClipped = element.matches("input[type=number]") && element.scrollWidth > element.clientWidth + SLACK;
      if (isClipped) faults.push(`The number in ${name} is cut off`);
    }
    for (const [place, a] of pieces.entries()) {
      for (const b of pieces.slice(place + 1)) {
        const across = Math.min(a.box.right, b.box.right) - Math.max(a.box.left, b.box.left);
        const down = Math.min(a.box.bottom, b.box.bottom) - Math.max(a.box.top, b.box.top);
        const isOwn = a.element.contains(b.element) && a.element.matches(CONTROLS);
        const isUnderHeading = a.element.closest("thead") && b.element.closest("tbody");
        if (across > SLACK && down > SLACK && !isOwn && !isUnderHeading) faults.push(`${a.name} overlaps ${b.name}`);
      }
    }
  }
  return faults;
};
