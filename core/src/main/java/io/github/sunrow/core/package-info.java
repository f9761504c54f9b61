/**
 * Immutable descriptions of a site, its weather, a plant and a contract. Modules are mounted on a
 * {@link io.github.sunrow.core.Bench}, rows of benches with their inverters make a {@link
 * io.github.sunrow.core.SubPark}, and sub-parks make a {@link io.github.sunrow.core.Plant}.
 *
 * <p>A name carries its unit, and rates, shares and losses are fractions. An impossible value is
 * refused with an {@link java.lang.IllegalArgumentException} that names it.
 */
@NullMarked
package io.github.sunrow.core;

import org.jspecify.annotations.NullMarked;
