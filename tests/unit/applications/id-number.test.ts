import { expect, test } from "vitest";
import { idNumberProblem, normaliseIdNumber } from "@/lib/forms/id-number";
import { maskIdNumber } from "@/lib/people/id-numbers";

test.each(["11010519491231002X", "440524188001010014"])("%s has a right check digit", (number) => {
  expect(idNumberProblem("cn_resident", number)).toBeUndefined();
});

test.each([
  "11010519491231002x",
  " 110105 19491231 002X ",
  "110105-19491231-002X",
  "１１０１０５１９４９１２３１００２ｘ",
  "\u200b11010519491231002X\u3000",
  "110105491231002",
])("%j is the same person", (typed) => {
  expect(normaliseIdNumber("cn_resident", typed)).toBe("11010519491231002X");
});

test("every mistake in a single digit is caught", () => {
  const number = "440524188001010014";
  const mistakes = [...number].flatMap((right, index) =>
    [..."0123456789"]
      .filter((digit) => digit !== right)
      .map((digit) => [...number].with(index, digit).join("")),
  );
  expect(mistakes).toHaveLength(162);
  expect(mistakes.filter((mistake) => !idNumberProblem("cn_resident", mistake))).toEqual([]);
});

test.each([
  ["cn_resident", "1101051949123100", "residentForm"],
  ["cn_resident", normaliseIdNumber("cn_resident", "110105490230002"), "birthDate"],
  ["cn_resident", "110105194912310021", "checkDigit"],
  ["passport", "E1", "passportForm"],
  ["other", "A*1234", "otherForm"],
])("%s %s is refused for its %s", (type, number, cause) => {
  expect(idNumberProblem(type, number)).toBe(`applications.idNumber.${cause}`);
});

test("a mask never shows more than a third of a number", () => {
  expect(["11010519491231002X", "E12345678", "A12"].map(maskIdNumber)).toEqual([
    "**************002X",
    "******678",
    "**2",
  ]);
});
