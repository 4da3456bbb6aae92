import js from "@eslint/js";
import reactHooks from "eslint-plugin-react-hooks";
import { defineConfig, globalIgnores } from "eslint/config";
import globals from "globals";
import typescript from "typescript-eslint";

export default defineConfig(
  globalIgnores([".next", "dist", "public", "test-results", "lotline-*", "next-env.d.ts"]),
  js.configs.recommended,
  typescript.configs.strict,
  {
    languageOptions: { globals: { ...globals.node, ...globals.browser } },
    rules: {
      eqeqeq: ["error", "always", { null: "ignore" }],
      "@typescript-eslint/consistent-type-imports": "error",
      "@typescript-eslint/no-unused-vars": ["error", { ignoreRestSiblings: true }],
      "no-restricted-globals": [
        "error",
        { name: "parseFloat", message: "Quantities are exact: use lib/kernel/quantity." },
      ],
    },
  },
  { files: ["app/**", "components/**"], ...reactHooks.configs.flat.recommended },
  {
    files: ["app/**/*.{ts,tsx}", "components/**/*.{ts,tsx}", "lib/**/*.ts", "bench/**/*.ts"],
    ignores: ["**/*.test.*", "**/testing/**"],
    rules: { "@typescript-eslint/explicit-module-boundary-types": "error" },
  },
);
