// @ts-check
// A detail's characteristic loads, and the project's actions that they name.
import { state } from "./store.js";

/** @typedef {{action?: string, node?: string}} Row */
/** @typedef {{loads?: object[], characteristic?: Row[], actions?: object, consequence_class?: string}} Detail */

/** The project's actions and consequence class, as far as it has them. */
export function declared() {
  const { actions, consequence_class } = state.project;
  return { ...(consequence_class && { consequence_class }), ...(actions && { actions }) };
}

/**
 * A detail with all that it needs to be checked outside its project.
 * @param {Detail} detail
 */
export const alone = (detail) => (detail.characteristic ? { ...declared(), ...detail } : detail);

/**
 * The names of the actions that a detail may have.
 * @param {Detail} detail
 * @returns {string[]}
 */
export const actionsOf = (detail) =>
  Object.entries(detail.actions ?? state.project.actions ?? {})
    .filter(([, action]) => action?.type !== "ignored")
    .map(([name]) => name);

/**
 * The rows of the grid: each action's own, or a blank one, and then those that name no action.
 * @param {Detail} detail
 * @returns {Row[]}
 */
export function rowsOf(detail) {
  const rows = detail.characteristic ?? [];
  const named = actionsOf(detail).flatMap((action) => {
    const own = rows.filter((row) => row.action?.toLowerCase() === action.toLowerCase());
    return own.length > 0 ? own : [{ action }];
  });
  return [...named, ...rows.filter((row) => !named.includes(row))];
}

/** @param {Row} row */
export const hasForces = (row) => Object.keys(row).some((key) => !["action", "node", "from"].includes(key));

/**
 * Gives the project those of an example's actions that one of its details names and the project lacks.
 * @param {Detail} example
 * @param {Detail} detail
 */
export function adopt(example, detail) {
  for (const [name, action] of Object.entries(example.actions ?? {})) {
    if (detail.characteristic?.some((row) => row.action === name)) {
      state.project.consequence_class ??= example.consequence_class;
      state.project.actions ??= {};
      state.project.actions[name] ??= structuredClone(action);
    }
  }
}
