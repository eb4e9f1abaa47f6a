/**
 * The public Java API of Pykälä. This package, and no other, stays compatible from release to
 * release. Start from {@link fi.pykala.api.Pykala}.
 */
package fi.pykala.api;
