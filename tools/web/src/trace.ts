// A trace, stepped forwards and backwards.
import { make } from "./dom";

export function traceView(steps: string[]): HTMLElement[] {
  const lines = steps.map((step) => make("pre", {}, step.trimEnd()));
  const slider = make("input", { type: "range", min: "1", max: String(steps.length), value: "1", ariaLabel: "Step" });
  const count = make("output");
  const show = (step: number): void => {
    slider.valueAsNumber = step;
    count.value = `${slider.value} of ${steps.length}`;
    lines.forEach((line, i) => {
      line.hidden = i >= slider.valueAsNumber;
      line.className = i + 1 === slider.valueAsNumber ? "current" : "";
    });
    lines[slider.valueAsNumber - 1]?.scrollIntoView({ block: "nearest" });
  };
  slider.oninput = (): void => show(slider.valueAsNumber);
  const back = make("button", { onclick: () => show(slider.valueAsNumber - 1) }, "◂ Back");
  const forward = make("button", { onclick: () => show(slider.valueAsNumber + 1) }, "Forward ▸");
  show(1);
  return [make("div", { className: "controls" }, back, forward, slider, count), make("div", { className: "trace" }, ...lines)];
}
