/** Draws a `ToolbarTemplate` in a page. It has no backtick or backslash, so that it can be quoted as it is. */
export const DRAW_TOOLBAR = `
function element«<Tag extends keyof HTMLElementTagNameMap>»(tag«: Tag», name«: string», text = "") {
  return Object.assign(document.createElement(tag), { className: "menu-toolbar-" + name, textContent: text });
}

function drawButton(button«: ToolbarButton», text«: string | undefined», enabled«: boolean»)«: HTMLElement» {
  const control = element("button", "button");
  control.disabled = !enabled || button.enabled === false;
  control.hidden = button.visible === false;
  control.title = button.toolTip ?? button.label ?? "";
  if (button.checked !== undefined) control.ariaPressed = String(button.checked);
  if (button.symbol) {
    control.appendChild(element("span", "symbol")).style.maskImage = 'url("' + button.symbol + '")';
  } else if (button.image) {
    Object.assign(control.appendChild(element("img", "image")), { src: button.image, alt: "" });
  }
  if (text !== undefined || !control.hasChildNodes()) control.append(text ?? button.label ?? "");
  else control.ariaLabel = button.label ?? null;
  // As in a native toolbar, a click leaves the focus and the selection where they are.
  control.onmousedown = (event) => event.preventDefault();
  return control;
}

function drawControl(item«: ToolbarItem», send«: (event: ToolbarEvent) => void»)«: HTMLElement» {
  const { id, type } = item;
  const enabled = item.enabled !== false;
  if (type === "search") {
    const field = element("input", "search");
    field.type = "search";
    field.placeholder = item.prompt ?? item.label ?? "";
    field.ariaLabel = item.label ?? null;
    field.disabled = !enabled;
    field.oninput = () => send({ id, text: field.value });
    return field;
  }
  if (type === "segmented") {
    const group = Object.assign(element("div", "segments"), { role: "group", ariaLabel: item.label });
    item.segments?.forEach((button, segment) => {
      group.appendChild(drawButton(button, undefined, enabled)).onclick = () => send({ id, segment });
    });
    return group;
  }
  const control = drawButton(item, type === "push" ? item.label : item.value, enabled);
  if (type === "pullDown" || type === "popUp") control.ariaHasPopup = "menu";
  control.onclick = () => {
    const { left, bottom } = control.getBoundingClientRect();
    send({ id, at: { x: left, y: bottom + 4 } });
  };
  return control;
}

function drawItem(item«: ToolbarItem», toolbar«: ToolbarTemplate», send«: (event: ToolbarEvent) => void») {
  const box = element("div", "item");
  Object.assign(box.dataset, { id: item.id, type: item.type });
  if (item.type === "space" || item.type === "flexibleSpace") return box;
  const plain = { symbol: undefined, image: undefined };
  const textOnly = { ...item, ...plain, segments: item.segments?.map((each) => ({ ...each, ...plain })) };
  const control = box.appendChild(drawControl(toolbar.displayMode === "labelOnly" ? textOnly : item, send));
  if (toolbar.displayMode === "iconAndLabel") {
    const repeats = control.textContent === item.label;
    box.append(element("span", "label", repeats ? "" : item.label));
  }
  return box;
}

function drawToolbar(toolbar«: ToolbarTemplate», isTitleBar«: boolean», send«: (event: ToolbarEvent) => void»)«: void» {
  const bar = document.querySelector«<HTMLElement>»(".menu-toolbar-bar") ?? element("header", "bar");
  if (!bar.isConnected) document.body.prepend(bar);
  bar.role = "toolbar";
  Object.assign(bar.dataset, { style: toolbar.style ?? "unified", titleBar: isTitleBar });

  const shown = toolbar.items.filter(
    (item) => toolbar.visible !== false && item.visible !== false && (toolbar.choices?.[item.id] ?? !item.paletteOnly),
  );
  const areas = [element("div", "start"), element("div", "center"), element("div", "end")];
  const title = element("span", "title", isTitleBar && toolbar.showsTitle !== false ? document.title : "");
  const firstCentered = shown.findIndex((item) => item.centered);
  const old = [...bar.querySelectorAll«<HTMLElement>»("[data-id]")];
  const focused = old.find((box) => box.contains(document.activeElement));
  const focusIndex = [...(focused?.querySelectorAll("button, input") ?? [])].findIndex((each) => each === document.activeElement);
  const boxes = shown.map((item) => {
    const look = JSON.stringify([item, toolbar.displayMode]);
    const previous = old.find((box) => box.dataset.id === item.id);
    if (previous?.dataset.look === look) return previous;
    const box = drawItem(item, toolbar, send);
    box.dataset.look = look;
    const field = box.querySelector("input");
    if (field) field.value = previous?.querySelector("input")?.value ?? "";
    return box;
  });

  // Moving a search field would interrupt the typing in it, so the bar is laid out again only if it must be.
  const arrangement = JSON.stringify([title.textContent, shown.map((item) => [item.id, item.centered])]);
  if (bar.dataset.arrangement === arrangement) {
    for (const box of boxes) if (!box.isConnected) old.find((each) => each.dataset.id === box.dataset.id)?.replaceWith(box);
  } else {
    bar.dataset.arrangement = arrangement;
    shown.forEach((item, index) => {
      const area = item.centered ? 1 : firstCentered >= 0 && index > firstCentered ? 2 : 0;
      areas[area]?.append(...boxes.slice(index, index + 1));
    });
    const stacked = toolbar.style === "expanded" || toolbar.style === "preference";
    if (!stacked) areas[0]?.prepend(title);
    bar.replaceChildren(...(stacked ? [title] : []), ...areas.filter((area, index) => index === 0 || firstCentered >= 0 || area.hasChildNodes()));
  }
  const refocused = boxes.find((box) => box.dataset.id === focused?.dataset.id);
  refocused?.querySelectorAll«<HTMLElement>»("button, input")[focusIndex]?.focus();
}`;

export const TOOLBAR_CSS = `
.menu-toolbar-bar {
  --fill: color-mix(in srgb, currentColor 8%, transparent);
  --strong-fill: color-mix(in srgb, currentColor 18%, transparent);
  position: sticky;
  top: 0;
  z-index: 1000;
  display: flex;
  flex-wrap: wrap;
  align-items: center;
  gap: 0 8px;
  box-sizing: border-box;
  min-height: 52px;
  padding: 4px 12px;
  border-bottom: 1px solid var(--strong-fill);
  color-scheme: light dark;
  background: light-dark(#f6f6f6, #2e2e2e);
  color: light-dark(#383838, #e4e4e4);
  font: 13px system-ui, sans-serif;
  white-space: nowrap;
  user-select: none;
  -webkit-user-select: none;
}
.menu-toolbar-bar[data-title-bar="true"] { app-region: drag; }
.menu-toolbar-bar [hidden], .menu-toolbar-title:empty { display: none; }
.menu-toolbar-bar[data-style="unifiedCompact"] { min-height: 38px; }
/* The window's own buttons are drawn over this corner. */
.menu-toolbar-bar[data-title-bar="true"] .menu-toolbar-start:first-child::before { content: ""; flex: 0 0 68px; }
.menu-toolbar-start, .menu-toolbar-center, .menu-toolbar-end { display: flex; align-items: center; gap: 8px; }
.menu-toolbar-start, .menu-toolbar-end { flex: 1 1 0; }
.menu-toolbar-end, [data-style="preference"] > .menu-toolbar-start:last-child { justify-content: center; }
.menu-toolbar-end { justify-content: end; }
.menu-toolbar-title { margin-inline-end: 12px; font-size: 15px; font-weight: 600; }
.menu-toolbar-bar > .menu-toolbar-title { flex: 0 0 100%; margin: 6px 0; font-size: 13px; text-align: center; }
.menu-toolbar-item { display: grid; justify-items: center; gap: 1px; }
.menu-toolbar-item[data-type="space"] { width: 24px; }
.menu-toolbar-item[data-type="flexibleSpace"] { flex: 1; }
.menu-toolbar-label { height: 14px; font-size: 11px; line-height: 14px; }
.menu-toolbar-button, .menu-toolbar-search {
  box-sizing: border-box;
  height: 28px;
  padding: 0 9px;
  border: 0;
  border-radius: 6px;
  background: none;
  color: inherit;
  font: inherit;
  app-region: no-drag;
}
.menu-toolbar-button { display: flex; align-items: center; gap: 6px; }
.menu-toolbar-button:enabled:hover, .menu-toolbar-search, .menu-toolbar-segments,
:is([data-type="push"], [data-type="popUp"]) > .menu-toolbar-button { background: var(--fill); }
.menu-toolbar-button:enabled:active, .menu-toolbar-button[aria-pressed="true"]:is(:enabled, :disabled) { background: var(--strong-fill); }
.menu-toolbar-bar :disabled { opacity: 0.4; }
.menu-toolbar-button[aria-haspopup]::after {
  content: "";
  width: 4px;
  height: 4px;
  margin-top: -3px;
  border: solid;
  border-width: 0 1.5px 1.5px 0;
  rotate: 45deg;
}
.menu-toolbar-segments { display: flex; border-radius: 6px; }
.menu-toolbar-search { width: 180px; }
.menu-toolbar-symbol, .menu-toolbar-image { width: 20px; height: 18px; object-fit: contain; }
.menu-toolbar-symbol { background: currentColor; mask: center / contain no-repeat; }
`.trimStart();
