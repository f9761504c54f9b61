/**
 * Readers of weather, horizons, equipment, prices, series and budgets. Start from {@link
 * io.github.sunrow.io.WeatherFiles} or {@link io.github.sunrow.io.EquipmentFiles}. Each reader
 * recognises a file by its content. A file that cannot be read for certain is refused with an
 * {@link io.github.sunrow.io.InputFileException} that names the line and the cause.
 */
@NullMarked
package io.github.sunrow.io;

import org.jspecify.annotations.NullMarked;
