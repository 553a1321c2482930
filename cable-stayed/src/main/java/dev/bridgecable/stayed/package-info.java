/**
 * Stay cables: end angles, cutting lengths, re-stressing and natural frequencies; and any cable's tension from its vibration.
 *
 * <p>A stay hangs in the vertical plane through its deck and tower anchorages. Slopes and angles are from the
 * horizontal, positive rising toward the tower. Any consistent units will do, with angles in radians.
 */
package dev.bridgecable.stayed;
