/** Public files beside the install guide, which a tablet needs before it can trust the server. */
export const installFiles = {
  details: "/install/details.json",
  authority: "/install/lotline-authority.crt",
  code: "/install/code.svg",
};

export interface InstallDetails {
  url: string;
  /** Where a new tablet starts, or null where the server answers this computer alone. */
  guideUrl: string | null;
  /** Null where tablets need no certificate from Lotline. */
  authority: { name: string; sha256: string; sha1: string } | null;
}
