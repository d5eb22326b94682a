import { expect, test } from "vitest";
import { isolated } from "../src/index.ts";

test.each([
  ["Ada: Pool (09:00–10:00)", "Ada: Pool (09:00–10:00)"],
  ["שרה: שחייה (09:00–10:00)", "<שרה>: <שחייה> (09:00–10:00)"],
  ["Group 1: דוד בן-ארי, ليلى حسن and Ada", "Group 1: <דוד בן-ארי>, <ليلى حسن> and Ada"],
  ["חדר 3  חדר 12  4", "<חדר 3>  <חדר 12>  4"],
  [
    "שחייה 09:00–10:00, טיפוס 45 min, שרה 12.5%",
    "<שחייה> 09:00–10:00, <טיפוס> 45 min, <שרה> 12.5%",
  ],
])("each right-to-left name of %s is isolated, and nothing else", (text, expected) => {
  expect(isolated(text).replaceAll("\u2068", "<").replaceAll("\u2069", ">")).toBe(expected);
});
