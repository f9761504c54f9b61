/**
 * LCOE and project finance. Describe a {@link io.github.sunrow.finance.Project}, and read its
 * {@link io.github.sunrow.finance.Appraisal}.
 *
 * <p>Year 0 is the investment and year 1 the first year of operation. Money has no currency, and is
 * nominal, at each year's own prices, unless a name says real or constant. Rates and shares are
 * fractions. An impossible value is refused with an {@link java.lang.IllegalArgumentException} that
 * names it.
 */
@NullMarked
package io.github.sunrow.finance;

import org.jspecify.annotations.NullMarked;
