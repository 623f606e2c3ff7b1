/** Draws a `ToolbarTemplate` in a page. It has no backtick or backslash, so that it can be quoted as it is. */
export const DRAW_TOOLBAR = `
«type Send = (event: ToolbarEvent) => void;

»function element«<Tag extends keyof HTMLElementTagNameMap>»(tag«: Tag», name«: string», text = "") {
  const made = document.createElement(tag);
  made.className = "menu-toolbar-" + name;
  made.textContent = text;
  return made;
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

function drawControl(item«: ToolbarItem», send«: Send»)«: HTMLElement» {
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

function withoutImages«<Button extends ToolbarButton>»(button«: Button»)«: Button» {
  return { ...button, symbol: undefined, image: undefined };
}

function drawItem(item«: ToolbarItem», displayMode«: string», send«: Send»)«: HTMLElement» {
  const box = element("div", "item");
  Object.assign(box.dataset, { id: item.id, type: item.type });
  if (item.type === "space" || item.type === "flexibleSpace") return box;
  const textOnly = { ...withoutImages(item), segments: item.segments?.map(withoutImages) };
  const control = box.appendChild(drawControl(displayMode === "labelOnly" ? textOnly : item, send));
  if (displayMode === "iconAndLabel") {
    box.append(element("span", "label", control.textContent === item.label ? "" : item.label));
  }
  return box;
}

/** Lays the bar out with an empty box for each item. */
function arrange(bar«: HTMLElement», title«: string», items«: ToolbarItem[]»)«: void» {
  const start = element("div", "start");
  const center = element("div", "center");
  const end = element("div", "end");
  const isStacked = bar.dataset.style === "expanded" || bar.dataset.style === "preference";
  const old = [...bar.querySelectorAll«<HTMLElement>»("[data-id]")];
  bar.replaceChildren(start);
  (isStacked ? bar : start).prepend(element("span", "title", title));
  for (const { id, centered } of items) {
    const box = old.find((each) => each.dataset.id === id) ?? element("div", "item");
    box.dataset.id = id;
    (centered ? center : center.hasChildNodes() ? end : start).append(box);
  }
  if (center.hasChildNodes()) bar.append(center, end);
}

/** Replaces an item's box, keeping what was typed in it and the focus. */
function replaceItem(old«: HTMLElement», box«: HTMLElement»)«: void» {
  const controls = [...old.querySelectorAll("button, input")];
  const focused = controls.findIndex((each) => each === document.activeElement);
  const field = box.querySelector("input");
  if (field) field.value = old.querySelector("input")?.value ?? "";
  old.replaceWith(box);
  box.querySelectorAll«<HTMLElement>»("button, input")[focused]?.focus();
}

/** Draws only what has changed, so that typing in a search field is not interrupted. */
function drawToolbar(toolbar«: ToolbarTemplate», isTitleBar«: boolean», send«: Send»)«: void» {
  const { displayMode, style = "unified", choices } = toolbar;
  const bar = document.querySelector«<HTMLElement>»(".menu-toolbar-bar") ?? element("div", "bar");
  if (!bar.isConnected) document.body.prepend(bar);
  bar.role = "toolbar";
  Object.assign(bar.dataset, { style, titleBar: isTitleBar });
  const title = isTitleBar && toolbar.showsTitle !== false ? document.title : "";
  const items = (toolbar.visible === false ? [] : toolbar.items).filter(
    (item) => item.visible !== false && (choices?.[item.id] ?? !item.paletteOnly),
  );
  bar.hidden = items.length === 0 && !isTitleBar;

  const arrangement = JSON.stringify([title, style, items.map((item) => [item.id, item.centered])]);
  if (bar.dataset.arrangement !== arrangement) {
    const focused = bar.querySelector«<HTMLElement>»(":focus");
    bar.dataset.arrangement = arrangement;
    arrange(bar, title, items);
    focused?.focus();
  }
  for (const old of bar.querySelectorAll«<HTMLElement>»("[data-id]")) {
    const item = items.find(({ id }) => id === old.dataset.id);
    const look = JSON.stringify([item, displayMode]);
    if (!item || old.dataset.look === look) continue;
    const box = drawItem(item, displayMode, send);
    box.dataset.look = look;
    replaceItem(old, box);
  }
}`;
