import { chromium, type Browser, type Page } from "@playwright/test";
import { command, type Server } from "./server";

const operator = { login: "operator", password: "a bench password" };
const cpuSlowdown = 4;

export async function withBrowser<Result>(
  work: (browser: Browser) => Promise<Result>,
): Promise<Result> {
  const browser = await chromium.launch({ executablePath: process.env.CHROME_PATH });
  try {
    return await work(browser);
  } finally {
    await browser.close();
  }
}

/** A newly paired tablet with an operator logged in, on the screen that lists stations. */
export async function logInOperator(browser: Browser, server: Server): Promise<Page> {
  await server.submit([
    command("person.create", { ...operator, name: "Operator", roles: ["operator"] }),
  ]);
  const page = await browser.newPage({
    viewport: { width: 1024, height: 768 },
    serviceWorkers: "block",
  });
  page.setDefaultTimeout(300_000);
  const { code } = await server.api<{ code: string }>("/api/devices/codes", { name: "Bench" });
  await page.goto(`${server.url}/pair#${code}`);
  await page.getByRole("button", { name: "Pair" }).click();
  await page.getByRole("link", { name: "Go to the station" }).click();
  await page.getByLabel("User ID").fill(operator.login);
  await page.getByLabel("Password").fill(operator.password);
  await page.getByRole("button", { name: "Log in" }).click();
  await page.getByRole("heading", { name: "Where are you working?" }).waitFor();
  return page;
}

export async function slowDown(page: Page): Promise<void> {
  const devtools = await page.context().newCDPSession(page);
  await devtools.send("Emulation.setCPUThrottlingRate", { rate: cpuSlowdown });
}

/** By the page's own clock: from the last key or click of `act` to the frame that shows `text`. */
export async function untilShownMs(
  page: Page,
  text: string,
  act: () => Promise<void>,
): Promise<number> {
  const watch = await page.evaluateHandle((wanted) => {
    let actedAt = 0;
    const listening = new AbortController();
    // The scanner's listener stops the event, but only from going further than the window.
    for (const type of ["keydown", "click"]) {
      window.addEventListener(type, ({ timeStamp }) => (actedAt = timeStamp), {
        capture: true,
        signal: listening.signal,
      });
    }
    const shown = new Promise<number>((resolve) => {
      new MutationObserver((_, observer) => {
        if (!document.querySelector("main")?.textContent?.includes(wanted)) return;
        observer.disconnect();
        listening.abort();
        requestAnimationFrame(() => resolve(performance.now() - actedAt));
      }).observe(document.body, { subtree: true, childList: true, characterData: true });
    });
    return { shown };
  }, text);
  await act();
  return watch.evaluate(({ shown }) => shown);
}
