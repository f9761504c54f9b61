package io.github.sunrow.optimizer.internal.energy;

import io.github.sunrow.core.Battery;
import io.github.sunrow.core.GridConnection;
import io.github.sunrow.core.Plant;
import io.github.sunrow.core.internal.Numbers;
import io.github.sunrow.finance.BatteryYears;
import io.github.sunrow.finance.Outlay;
import io.github.sunrow.finance.Terms;
import io.github.sunrow.finance.UnitCosts;
import io.github.sunrow.storage.Dispatch;
import io.github.sunrow.storage.Dispatcher;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;

/** A battery dispatched in every year of its plant's life, as it fades. Arrays start at year 1. */
public final class BatteryRun {
  private final Terms terms;
  private final Plant plant;
  private final Battery battery;
  private final double[] storeKwh;
  private final double[] addedStoreKwh;
  private final double[] dischargedMwh;
  private final double[] chargingCost;
  private final BatteryYears years;

  /** Dispatches the battery that a plant has. */
  public BatteryRun(Terms terms, Plant plant, AgedHours hours) {
    MeterPrices.check(terms);
    this.terms = terms;
    this.plant = plant;
    battery = plant.battery().orElseThrow();
    int life = terms.lifeYears();
    storeKwh = new double[life];
    addedStoreKwh = new double[life];
    dischargedMwh = new double[life];
    chargingCost = new double[life];
    double[] added = new double[life];
    double[] billed = new double[life];
    double[] market = new double[life];
    storeKwh[0] = battery.storedEnergyKwh();
    for (int i = 0; i < life; i++) {
      MeterPrices prices = prices(i + 1, hours);
      Dispatch dispatch = dispatch(i + 1, hours, prices);
      double[] with = dispatch.exportKw();
      double[] without = dispatch.exportWithoutBatteryKw();
      double[] discharge = dispatch.dischargeKw();
      for (int hour = 0; hour < with.length; hour++) {
        double mwh = (with[hour] - without[hour]) / 1000;
        added[i] += mwh * prices.delivered[hour];
        billed[i] += mwh * prices.billed[hour];
        market[i] += mwh * prices.market[hour];
        dischargedMwh[i] += discharge[hour] / 1000;
        chargingCost[i] += (discharge[hour] / 1000 - mwh) * prices.perMwh[hour];
      }
      if (i + 1 < life) {
        age(i + 1);
      }
    }
    years = BatteryYears.of(battery.powerKw(), added, billed, market);
  }

  /** Takes a year's fade from the store, and restores it if that is due. */
  private void age(int year) {
    double newKwh = battery.storedEnergyKwh();
    double cycledKwh = 1000 * dischargedMwh[year - 1] / battery.dischargeEfficiency();
    double fadedKwh = battery.fadePerYear() * newKwh + battery.fadePerCycle() * cycledKwh;
    double leftKwh = Math.max(0, storeKwh[year - 1] - fadedKwh);
    boolean replaced = isDue(battery.replacedEveryYears(), year);
    boolean restored = replaced || isDue(battery.augmentedEveryYears(), year);
    addedStoreKwh[year - 1] = replaced ? newKwh : restored ? newKwh - leftKwh : 0;
    storeKwh[year] = restored ? newKwh : leftKwh;
  }

  private static boolean isDue(OptionalInt every, int year) {
    return every.isPresent() && year % every.getAsInt() == 0;
  }

  private MeterPrices prices(int year, AgedHours hours) {
    return new MeterPrices(terms, year, hours.in(year).generationKw().size());
  }

  /** The prices at which a year is dispatched. */
  public double[] pricesPerMwh(int year, AgedHours hours) {
    return prices(year, hours).perMwh;
  }

  /** The part of each hour's export in a year's schedule that is withheld from the market. */
  public double[] withheldKw(int year, AgedHours hours) {
    MeterPrices prices = prices(year, hours);
    double[] kw = dispatch(year, hours, prices).exportKw();
    Arrays.setAll(kw, hour -> Math.max(0, kw[hour]) * (1 - prices.delivered[hour]));
    return kw;
  }

  /** A year's schedule, which is worked out again. */
  public Dispatch dispatch(int year, AgedHours hours) {
    return dispatch(year, hours, prices(year, hours));
  }

  private Dispatch dispatch(int year, AgedHours hours, MeterPrices prices) {
    AgedHours.Year own = hours.in(year);
    GridConnection grid = plant.gridConnection();
    Dispatcher.Builder dispatcher =
        Dispatcher.builder()
            .battery(battery.toBuilder().storedEnergyKwh(positive(storeKwh[year - 1])).build())
            .importLimitKw(prices.isMerchant ? grid.importLimitKw() : 0);
    grid.exportLimitKw().ifPresent(kw -> dispatcher.exportLimitKw(positive(kw * own.scale())));
    Numbers clipped = own.clippedKw();
    if (battery.coupling() == Battery.Coupling.DC) {
      double efficiency = hours.acEfficiency();
      dispatcher.inverterLimitKw(positive(plant.acPowerKw() * own.scale() * efficiency));
      clipped = clipped.map(kw -> kw * efficiency);
    }
    return dispatcher
        .build()
        .dispatch(own.generationKw().toArray(), clipped.toArray(), prices.perMwh);
  }

  /** A dispatcher takes no size of 0, so what has faded away is left a trace. */
  private static double positive(double size) {
    return Math.max(1e-9, size);
  }

  public BatteryYears years() {
    return years;
  }

  /** The store with which a year, from 1, is run. */
  public double storeKwh(int year) {
    return storeKwh[year - 1];
  }

  /** What is bought for the store at the end of a year. */
  public double addedStoreKwh(int year) {
    return addedStoreKwh[year - 1];
  }

  public double dischargedMwh(int year) {
    return dischargedMwh[year - 1];
  }

  /** What a year's imports cost, and what the energy that was stored would have earned. */
  public double chargingCost(int year) {
    return chargingCost[year - 1];
  }

  /** Terms with this battery's running costs, augmentations and replacements. */
  public Terms costsAddedTo(Terms others, UnitCosts costs) {
    Terms.Builder all = others.toBuilder().opex(others.opex().plus(costs.opexOf(battery)));
    List<Outlay> outlays = new ArrayList<>(others.outlays());
    for (int year = 1; year <= addedStoreKwh.length; year++) {
      if (addedStoreKwh(year) > 0) {
        outlays.add(
            Outlay.replacement(addedStoreKwh(year) * costs.batteryPerKwh(), year)
                .withEscalation(costs.batteryEscalation()));
      }
    }
    return all.outlays(outlays).build();
  }
}
