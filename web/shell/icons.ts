import { html, type TemplateResult } from "lit";

const PATHS = {
  undo: "M7 4 3 8l4 4M3 8h9a4.5 4.5 0 0 1 0 9H9",
  redo: "m13 4 4 4-4 4m4-4H8a4.5 4.5 0 0 0 0 9h3",
  left: "m12.5 4-6 6 6 6",
  right: "m7.5 4 6 6-6 6",
  plus: "M10 4v12M4 10h12",
  minus: "M4 10h12",
  fit: "M3 7V3h4m6 0h4v4m0 6v4h-4m-6 0H3v-4",
  grid: "M7 3v14m6-14v14M3 7h14M3 13h14",
  close: "m5 5 10 10M15 5 5 15",
  move: "M10 2v16M2 10h16M7.5 4.5 10 2l2.5 2.5m-5 11L10 18l2.5-2.5m-8-8L2 10l2.5 2.5m11-5L18 10l-2.5 2.5",
  expand: "M12 3h5v5m0-5-5.5 5.5M8 17H3v-5m0 5 5.5-5.5",
  shrink: "M16.5 8.5h-5v-5m0 5L17 3M3.5 11.5h5v5m0-5L3 17",
  outward: "M12 3h5v5m0-5-8 8M8 5H3v12h12v-5",
  gallery: "M3 3h5.5v5.5H3zm8.5 0H17v5.5h-5.5zM3 11.5h5.5V17H3zm8.5 0H17V17h-5.5z",
  globe: "M10 2.5a7.5 7.5 0 1 0 0 15 7.5 7.5 0 0 0 0-15Zm0 0c-4 4-4 11 0 15 4-4 4-11 0-15ZM2.5 10h15",
  moon: "M16.5 12A7 7 0 0 1 8 3.5a7 7 0 1 0 8.5 8.5Z",
  sun: "M10 6.5a3.5 3.5 0 1 0 0 7 3.5 3.5 0 0 0 0-7ZM10 2v1.5m0 13V18m8-8h-1.5m-13 0H2m13.7-5.7-1.1 1.1m-9.2 9.2-1.1 1.1m11.4 0-1.1-1.1M5.4 5.4 4.3 4.3",
};

type IconName = keyof typeof PATHS;

export const icon = (name: IconName): TemplateResult =>
  html`<svg class="icon" viewBox="0 0 20 20" aria-hidden="true"><path d=${PATHS[name]}></path></svg>`;

export function iconButton(
  name: IconName,
  label: string,
  press: () => void,
  state: { disabled?: boolean; pressed?: boolean } = {},
): TemplateResult {
  return html`<button class="square" aria-label=${label} title=${label} aria-disabled=${state.disabled ?? false}
    .ariaPressed=${state.pressed === undefined ? null : String(state.pressed)} @click=${press}>${icon(name)}</button>`;
}
