// How the page looks: light or dark, the size of the text, and where the divider stands.
import { byId } from "./dom";
import { keep, recall } from "./storage";

const root = document.documentElement;
const clamp = (value: number, least: number, most: number): number => Math.min(Math.max(value, least), most);

function setUpTheme(onTheme: (isDark: boolean) => void): void {
  const system = matchMedia("(prefers-color-scheme: dark)");
  const isDark = (): boolean => (recall("theme") || (system.matches ? "dark" : "")) === "dark";
  const apply = (): void => {
    root.style.colorScheme = recall("theme");
    onTheme(isDark());
  };
  byId("theme").onclick = (): void => {
    keep("theme", isDark() ? "light" : "dark");
    apply();
  };
  system.onchange = apply;
  apply();
}

function setUpSize(): void {
  const resize = (step: number): void => {
    const size = clamp((Number(recall("size")) || 100) + step, 70, 250);
    if (step !== 0) keep("size", String(size));
    root.style.setProperty("--size", String(size / 100));
  };
  byId("smaller").onclick = (): void => resize(-15);
  byId("larger").onclick = (): void => resize(15);
  resize(0);
}

function setUpDivider(): void {
  const divider = byId("divider");
  const place = (percent: number): void => {
    divider.ariaValueNow = String(Math.round(clamp(percent, 15, 85)));
    root.style.setProperty("--split", `${divider.ariaValueNow}%`);
    keep("split", divider.ariaValueNow);
  };
  divider.onpointerdown = (event): void => {
    event.preventDefault();
    divider.setPointerCapture(event.pointerId);
  };
  divider.onpointermove = ({ pointerId, clientX }): void => void (divider.hasPointerCapture(pointerId) && place((100 * clientX) / innerWidth));
  divider.onkeydown = ({ key }): void => place(Number(divider.ariaValueNow) + (key === "ArrowLeft" ? -5 : key === "ArrowRight" ? 5 : 0));
  place(Number(recall("split")) || 50);
}

export function setUpLook(onTheme: (isDark: boolean) => void): void {
  root.classList.toggle("compact", new URLSearchParams(location.search).has("compact"));
  setUpTheme(onTheme);
  setUpSize();
  setUpDivider();
}
