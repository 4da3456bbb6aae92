import { afterEach, expect, test, vi } from "vitest";
import { defaultSettings } from "@/lib/features/barcodes/schemas";

afterEach(() => vi.unstubAllGlobals());

test("the end of a scan that began before a screen listened is not taken for a code", async () => {
  const target = new EventTarget();
  vi.stubGlobal("window", target);
  vi.stubGlobal("addEventListener", target.addEventListener.bind(target));
  // Any class will do, since no key falls into a field here.
  for (const kind of ["Input", "TextArea", "Select"]) vi.stubGlobal(`HTML${kind}Element`, Map);
  // A copy of its own, since the module starts to listen as it loads.
  const { captureScans } = await import("./capture?listening");

  let time = 0;
  function press(...keys) {
    for (const key of keys) {
      const event = Object.assign(new Event("keydown"), { key, code: "" });
      event.getModifierState = () => false;
      target.dispatchEvent(Object.defineProperty(event, "timeStamp", { value: (time += 5) }));
    }
  }

  const scans = [];
  press(..."12");
  captureScans({ settings: () => defaultSettings, onScan: (texts) => scans.push(...texts) });
  press(..."3456", "Enter");
  press(..."123456", "Enter");
  expect(scans).toEqual(["123456"]);
});
