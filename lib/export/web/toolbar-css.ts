export const TOOLBAR_CSS = `.menu-toolbar-bar {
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
  font:
    13px system-ui,
    sans-serif;
  white-space: nowrap;
  user-select: none;
  -webkit-user-select: none;
}
.menu-toolbar-bar[data-title-bar="true"] {
  app-region: drag;
}
.menu-toolbar-bar[hidden],
.menu-toolbar-bar [hidden],
.menu-toolbar-title:empty {
  display: none;
}
.menu-toolbar-bar[data-style="unifiedCompact"] {
  min-height: 38px;
}
/* The window's own buttons are drawn over this corner. */
.menu-toolbar-bar[data-title-bar="true"] .menu-toolbar-start:first-child::before {
  content: "";
  flex: 0 0 68px;
}
.menu-toolbar-start,
.menu-toolbar-center,
.menu-toolbar-end {
  display: flex;
  align-items: center;
  gap: 8px;
}
.menu-toolbar-start,
.menu-toolbar-end {
  flex: 1 1 0;
}
[data-style="preference"] > .menu-toolbar-start:last-child {
  justify-content: center;
}
.menu-toolbar-end {
  justify-content: end;
}
.menu-toolbar-title {
  margin-inline-end: 12px;
  font-size: 15px;
  font-weight: 600;
}
.menu-toolbar-bar > .menu-toolbar-title {
  flex: 0 0 100%;
  margin: 6px 0;
  font-size: 13px;
  text-align: center;
}
.menu-toolbar-item {
  display: grid;
  justify-items: center;
  gap: 1px;
}
.menu-toolbar-item[data-type="space"] {
  width: 24px;
}
.menu-toolbar-item[data-type="flexibleSpace"] {
  flex: 1;
}
.menu-toolbar-label {
  height: 14px;
  font-size: 11px;
  line-height: 14px;
}
.menu-toolbar-button,
.menu-toolbar-search {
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
.menu-toolbar-button {
  display: flex;
  align-items: center;
  gap: 6px;
}
.menu-toolbar-button:enabled:hover,
.menu-toolbar-search,
.menu-toolbar-segments,
:is([data-type="push"], [data-type="popUp"]) > .menu-toolbar-button {
  background: var(--fill);
}
.menu-toolbar-button:enabled:active,
.menu-toolbar-button[aria-pressed="true"]:enabled {
  background: var(--strong-fill);
}
.menu-toolbar-bar :disabled {
  opacity: 0.4;
}
.menu-toolbar-button[aria-haspopup]::after {
  content: "";
  width: 4px;
  height: 4px;
  margin-top: -3px;
  border: solid;
  border-width: 0 1.5px 1.5px 0;
  rotate: 45deg;
}
.menu-toolbar-segments {
  display: flex;
  border-radius: 6px;
}
.menu-toolbar-search {
  width: 180px;
}
.menu-toolbar-symbol,
.menu-toolbar-image {
  width: 20px;
  height: 18px;
  object-fit: contain;
}
.menu-toolbar-symbol {
  background: currentColor;
  mask: center / contain no-repeat;
}
`;
