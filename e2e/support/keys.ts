export const enter = { key: "Enter", code: "Enter", text: "\r", windowsVirtualKeyCode: 13 };

/**
 * Sends keys as a scanner does. Each carries its own time, so a busy machine cannot put a pause in a
 * scan; `pauseMs` in place of a key makes one.
 */
export async function sendKeys(page, keys) {
  const devtools = await page.context().newCDPSession(page);
  let timestamp = Date.now() / 1_000;
  for (const { pauseMs = 0, type = "keyDown", ...key } of keys) {
    timestamp += pauseMs / 1_000 + 0.000_1;
    if (key.key) await devtools.send("Input.dispatchKeyEvent", { type, timestamp, ...key });
  }
  await devtools.detach();
}
