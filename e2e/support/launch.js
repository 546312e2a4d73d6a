/** The built site under test. */
export const DIST = process.env.CHUAN_DIST ?? "dist";

/** `cargo xtask` finds the browser and names it in the environment. */
export const CHROMIUM = {
  executablePath: process.env.CHUAN_CHROMIUM,
  args: ["--disable-background-networking", "--disable-component-update", "--disable-quic", "--disable-sync"],
};
