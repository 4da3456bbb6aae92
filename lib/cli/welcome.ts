import type { Plant } from "@/lib/engine/plant";
import { issueSetupToken, loginState } from "@/lib/features/identity/accounts";
import { sampleLogins } from "@/lib/features/identity/sample-logins";
import { installDetails } from "@/lib/server/network/install-files";
import { qrLines } from "@/lib/server/network/qr";
import type { Site } from "@/lib/server/network/site";

/** What a server prints once it answers. */
export async function welcome(plant: Plant, site: Site): Promise<string> {
  const paragraphs = [
    [`Lotline is ready at ${site.url}`],
    await waysIn(plant, site.url),
    await forTablets(site),
  ];
  return paragraphs
    .filter((lines) => lines.length > 0)
    .map((lines) => lines.join("\n"))
    .join("\n\n");
}

async function waysIn(plant: Plant, url: string): Promise<string[]> {
  const { needsSetup, isSample } = await loginState(plant);
  if (needsSetup) {
    const link = `${url}/setup#${await issueSetupToken(plant)}`;
    return [`Create the first administrator with this one-time link:`, `  ${link}`];
  }
  if (!isSample) return [];
  const logins = sampleLogins.map(({ login, password }) => `  ${login.padEnd(12)}${password}`);
  return ["This is the sample plant. Log in as:", `  ${"User ID".padEnd(12)}Password`, ...logins];
}

async function forTablets(site: Site): Promise<string[]> {
  const { guideUrl, authority } = installDetails(site);
  if (!guideUrl) return [];
  const lines = [
    `To set up a tablet, scan this code or open ${guideUrl}`,
    ...(await qrLines(guideUrl, process.stdout.isTTY)),
  ];
  if (authority) {
    lines.push(
      "Before trusting the certificate, compare its fingerprint:",
      `  SHA-256 ${authority.sha256}`,
      `  SHA-1   ${authority.sha1}`,
    );
  }
  if (site.uncovered?.length) {
    lines.push(`The certificate does not cover these newer names: ${site.uncovered.join(", ")}`);
  }
  return lines;
}
