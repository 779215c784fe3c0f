// Browsers give no navigator.clipboard to a page that came over plain http from another machine.
if (!navigator.clipboard) {
  /** @param {string} text */
  const writeText = async (text) => {
    /** @param {ClipboardEvent} event */
    const supply = (event) => {
      event.clipboardData?.setData("text/plain", text);
      event.preventDefault();
    };
    // Safari copies only while something is selected. A selection leaves the focus, and so the menu, alone.
    const holder = document.body.appendChild(document.createElement("span"));
    holder.textContent = ".";
    holder.style.position = "fixed";
    getSelection()?.selectAllChildren(holder);
    document.addEventListener("copy", supply);
    const isCopied = document.execCommand("copy");
    document.removeEventListener("copy", supply);
    holder.remove();
    if (!isCopied) throw new Error("The browser refused to copy.");
  };
  Object.defineProperty(navigator, "clipboard", { value: { writeText } });
}
