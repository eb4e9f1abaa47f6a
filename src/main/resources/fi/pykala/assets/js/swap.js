// @ts-check
// Giving details another product, in the place that they had.
import { json } from "./api.js";
import { choose, guideOf } from "./fields.js";
import { edit } from "./store.js";

/** @typedef {Record<string, unknown>} Detail */

/**
 * A distance is measured from the anchors, so the server moves it with them.
 * @param {Detail[]} details
 * @param {string} product
 */
export async function swapProduct(details, product) {
  const asked = () => details.map(({ loads, characteristic, ...detail }) => detail);
  const before = JSON.stringify(asked());
  /** @type {Detail[]} */
  const moved = await json("/ui/swap", { details: asked(), product });
  if (JSON.stringify(asked()) !== before) return swapProduct(details, product);
  edit(() => {
    for (const [index, detail] of details.entries()) {
      Object.assign(detail, moved[index]);
      choose(detail, guideOf(detail).kind.chosenBy, product);
    }
  });
}
