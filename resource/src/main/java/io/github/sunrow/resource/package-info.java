/**
 * Synthetic weather and series, and the wind and solar generators that they drive. {@link
 * io.github.sunrow.resource.SyntheticYear} makes an hourly year from monthly means, {@link
 * io.github.sunrow.resource.WeatherModel} makes more years like measured ones, and {@link
 * io.github.sunrow.resource.Cegh} makes any correlated series. Every random draw takes a seed, and
 * the same seed gives the same result.
 */
@NullMarked
package io.github.sunrow.resource;

import org.jspecify.annotations.NullMarked;
