/**
 * Makes a plant of the rows. In go the fields of {@code rows} and a typical sub-park; out comes a
 * site plan.
 *
 * <p>{@code Placement} drops strays, takes the best land, groups the units into sub-parks, places
 * their stations and lays the {@code Roads}. {@code Routing} then lays the cables. Both follow the
 * lanes, aisles, perimeters and links of a {@code Network}, by Dijkstra's method. {@code
 * PlanDrawing} turns the result into the plain values of {@code core}.
 *
 * <p>The medium-voltage tree follows Esau and Williams, "On teleprocessing system design, Part II"
 * (1966). The roads follow Takahashi and Matsuyama, "An approximate solution for the Steiner
 * problem in graphs" (1980), with the stations taken in order of their distance from the access.
 */
@NullMarked
package io.github.sunrow.layout.internal.works;

import org.jspecify.annotations.NullMarked;
