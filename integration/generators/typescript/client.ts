import type { components, operations } from "./api";

type Conflict = operations["take"]["responses"][409]["content"]["application/problem+json"];

export function explain(problem: Conflict): string {
  switch (problem.code) {
    case "OUT_OF_STOCK":
      return `Only ${problem.info.left.toFixed()} left, in aisle ${problem.info.shelves?.[0].aisle}`;
    case "PAY-001":
      return "Pay first";
    default:
      // Nothing is left for the compiler, but a newer server may send a code that is new.
      return (problem satisfies never as components["schemas"]["CodedProblem"]).title;
  }
}
