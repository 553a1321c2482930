/**
 * The traffic codes, and the placing of loads on any influence line.
 *
 * <p>A bridge describes itself once as a {@code Roadway}, and makes one {@code Traffic} for each envelope. For each
 * result it surveys an {@code Influence} into {@code Lobes}, on which that traffic gives its {@code PlacedLoads}.
 */
package dev.bridgecable.internal.traffic;
