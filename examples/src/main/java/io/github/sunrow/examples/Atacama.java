package io.github.sunrow.examples;

import io.github.sunrow.core.Battery;
import io.github.sunrow.core.Cable;
import io.github.sunrow.core.GridConnection;
import io.github.sunrow.core.Inverter;
import io.github.sunrow.core.PriceSeries;
import io.github.sunrow.core.PvModule;
import io.github.sunrow.core.Site;
import io.github.sunrow.core.SunPosition;
import io.github.sunrow.core.Weather;
import io.github.sunrow.finance.Budget;
import io.github.sunrow.finance.BudgetLine;
import io.github.sunrow.finance.Degradation;
import io.github.sunrow.finance.Market;
import io.github.sunrow.finance.Opex;
import io.github.sunrow.finance.UnitCosts;
import io.github.sunrow.layout.DesignAids;
import io.github.sunrow.layout.DesignLimits;
import io.github.sunrow.layout.Losses;
import io.github.sunrow.layout.Outline;
import io.github.sunrow.layout.Parcel;
import io.github.sunrow.layout.Simulator;
import io.github.sunrow.layout.Terrain;
import io.github.sunrow.optimizer.Ageing;
import io.github.sunrow.optimizer.BenchShape;
import io.github.sunrow.optimizer.MountingOption;
import io.github.sunrow.optimizer.Study;
import io.github.sunrow.optimizer.Variable;
import io.github.sunrow.resource.SyntheticYear;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * A tracker plant with a battery, on a parcel in the Atacama, that sells at a market's hourly
 * prices. The land, the hills, the weather, the equipment, the costs and the prices are all made
 * up. Money is in USD.
 */
public final class Atacama {
  /** A bifacial module of a common size. */
  public static final PvModule MODULE =
      PvModule.builder()
          .name("Bifacial 580")
          .powerW(580)
          .vmpV(43.0)
          .impA(13.49)
          .vocV(51.6)
          .iscA(14.25)
          .cellsInSeries(72)
          .halfCut(true)
          .lengthM(2.278)
          .widthM(1.134)
          .iscPercentPerK(0.045)
          .vocPercentPerK(-0.25)
          .pmpPercentPerK(-0.30)
          .bifaciality(0.8)
          .build();

  /** A central inverter for 1,500 V. */
  public static final Inverter INVERTER =
      Inverter.builder()
          .name("Central 3.3 MW")
          .acPowerKw(3300)
          .efficiency(0.985)
          .mpptMinV(900)
          .mpptMaxV(1400)
          .maxDcVoltageV(1500)
          .maxDcAcRatio(1.5)
          .build();

  /**
   * Lithium iron phosphate cells, whose fade is made good every ten years. A search chooses their
   * size, so the one given here plays no part in it.
   */
  public static final Battery BATTERY =
      Battery.builder()
          .powerKw(1000)
          .storedEnergyKwh(4000)
          .chargeEfficiency(0.94)
          .dischargeEfficiency(0.94)
          .fadePerYear(0.015)
          .augmentedEveryYears(10)
          .build();

  /** The prices of all that the plan counts, and of the battery: made up, but likely for 2026. */
  public static final UnitCosts COSTS =
      UnitCosts.builder()
          .modulePerWp(0.11)
          .inverterPerWac(0.04)
          .structurePerM2(28)
          .stationPerSubPark(110_000)
          .landPerM2(0.5)
          .roadPerM(50)
          .trenchPerM(12)
          .fencePerM(35)
          .batteryPerKw(100)
          .batteryPerKwh(130)
          .batteryOpex(Opex.shareOfCapex(0.02))
          .build();

  private static final Site PLACE = Site.of(-23.05, -69.35).withElevationM(1600);

  private static final double[] DAILY_GHI_KWH_PER_M2 = {
    8.6, 8.1, 7.3, 6.1, 5.0, 4.5, 4.7, 5.7, 7.0, 8.1, 8.8, 9.0
  };
  private static final double[] MEAN_TEMPERATURE_C = {
    21, 21, 20, 18, 16, 14, 14, 15, 17, 18, 19, 20
  };

  /** The export limit grows with the parcel, so that the case suits land of any size. */
  private static final double EXPORT_MW_PER_HA = 0.7;

  private static final int GRID_NODES = 101;
  private static final double GRID_SPACING_M = 20;

  private Atacama() {}

  /** Land with a deep notch and an exclusion, on gentle hills, connected at its west side. */
  public static Parcel parcel() {
    return Parcel.builder()
        .name("Atacama")
        .addPlot(
            Outline.ofOffsetsM(
                PLACE, -420, -270, 340, -290, 450, -80, 390, 280, 160, 290, 110, 60, -60, 40, -120,
                260, -390, 230))
        .addExclusion(
            Outline.ofOffsetsM(PLACE, 100, -180, 180, -200, 230, -140, 200, -80, 130, -100)
                .withName("Salt flat"))
        .build()
        .withTerrain(hills())
        .withConnection(-23.05, -69.35391);
  }

  /** A plain that rises 1 % to the east, with a hill of 9 m and one of 5 m. */
  private static Terrain hills() {
    double[][] heightsM = new double[GRID_NODES][GRID_NODES];
    for (int row = 0; row < GRID_NODES; row++) {
      for (int column = 0; column < GRID_NODES; column++) {
        double eastM = GRID_SPACING_M * (column - (GRID_NODES - 1) / 2.0);
        double northM = GRID_SPACING_M * ((GRID_NODES - 1) / 2.0 - row);
        heightsM[row][column] =
            PLACE.elevationM()
                + 0.01 * eastM
                + 9 * bell(Math.hypot(eastM + 200, northM + 80) / 180)
                + 5 * bell(Math.hypot(eastM - 280, northM - 130) / 140);
      }
    }
    return Terrain.ofGrid(PLACE, GRID_SPACING_M, heightsM).withName("Made-up hills");
  }

  private static double bell(double x) {
    return Math.exp(-x * x);
  }

  /**
   * A synthetic year of the case's desert climate at any place. Each month keeps its share of the
   * light above the atmosphere, since the means themselves are more than a winter far from the
   * equator can have. North of the equator the temperatures move by six months.
   */
  public static Weather weather(Site site) {
    double[] ghi = new double[12];
    Arrays.setAll(ghi, m -> DAILY_GHI_KWH_PER_M2[m] * sunlight(site, m) / sunlight(PLACE, m));
    double[] air = new double[12];
    Arrays.setAll(air, m -> MEAN_TEMPERATURE_C[site.latitudeDeg() > 0 ? (m + 6) % 12 : m]);
    return SyntheticYear.builder()
        .site(site)
        .dailyGhiKwhPerM2(ghi)
        .meanTemperatureC(air)
        .dailyTemperatureRangeK(16)
        .windSpeedMPerS(3)
        .build()
        .generate(1);
  }

  /** The cosine of the sun's zenith, summed over a month's hours of daylight; January is 0. */
  private static double sunlight(Site site, int month) {
    LocalDate first = LocalDate.of(2021, month + 1, 1);
    Instant start = first.atTime(0, 30).toInstant(site.zoneOffset());
    return IntStream.range(0, 24 * first.lengthOfMonth())
        .mapToDouble(hour -> sunHeight(site, start.plusSeconds(3600L * hour)))
        .sum();
  }

  /** The cosine of the sun's zenith, or 0 at night. */
  private static double sunHeight(Site site, Instant instant) {
    return Math.max(0, Math.cos(Math.toRadians(SunPosition.at(site, instant).zenithDeg())));
  }

  /**
   * A made-up year of hourly prices, in a market with much solar power at this place. A MWh fetches
   * about 65 USD at night, 125 at eight in the evening and 30 under a high sun. Each day is up to a
   * fifth dearer or cheaper than that.
   */
  public static PriceSeries prices(Site site) {
    Instant newYear = LocalDate.of(2026, 1, 1).atStartOfDay().toInstant(site.zoneOffset());
    double[] dayFactors = new Random(1).doubles(365).map(x -> 0.8 + 0.4 * x).toArray();
    double[] prices = new double[365 * 24];
    for (int hour = 0; hour < prices.length; hour++) {
      Instant middle = newYear.plusSeconds(3600L * hour + 1800);
      double solarHour = middle.getEpochSecond() / 3600.0 + site.longitudeDeg() / 15;
      double darkPrice = 65 + 60 * bell(Math.IEEEremainder(solarHour - 20, 24) / 2.5);
      // The other plants are at full power once the sun is 30° high.
      double sun = Math.min(1, 2 * sunHeight(site, middle));
      prices[hour] = dayFactors[hour / 24] * (sun * 30 + (1 - sun) * darkPrice);
    }
    return PriceSeries.of(newYear, Duration.ofHours(1), prices).withSource("Made-up prices");
  }

  /** The study on its own parcel, weather and prices. */
  public static Study.Builder study() {
    Parcel parcel = parcel();
    return study(parcel, weather(parcel.center()));
  }

  /**
   * The same on any land and weather. A terrain that reaches far enough gives the horizon, and a
   * synthetic year gets an assumed design minimum of -5 °C. The made-up prices follow the sun of
   * the weather's site, as the plant does. The grid takes 0.7 MW for each hectare of the parcel,
   * rounded up to whole MW.
   *
   * <p>To keep the search short, strings are the longest that the voltage allows, a battery has
   * whole hours and whole quarters of the export limit, and ageing lowers the energy at the meter.
   */
  public static Study.Builder study(Parcel parcel, Weather weather) {
    Simulator.Builder simulator =
        Simulator.builder()
            .weather(weather)
            .albedo(0.3)
            .losses(
                Losses.none()
                    .withSoiling(0.03)
                    .withLightInducedDegradation(0.01)
                    .withMismatch(0.015)
                    .withTransformerLoss(0.01)
                    .withElectricalShading(1));
    parcel.terrain().flatMap(t -> t.horizon(parcel.center())).ifPresent(simulator::horizon);
    double exportLimitKw = 1000 * Math.ceil(EXPORT_MW_PER_HA * parcel.areaM2() / 10_000);
    DesignLimits limits = Studies.limitsFor(weather, -5).withMinAisleM(3);
    Study.Builder study =
        Study.builder()
            .simulator(simulator.build())
            .parcel(parcel)
            .limits(limits)
            .module(MODULE)
            .inverter(INVERTER)
            .mountings(MountingOption.tracker(55))
            .benchShapes(BenchShape.portrait(1))
            .stringCables(Cable.copper(6, 0.75))
            .trunkCables(Cable.aluminium(400, 7))
            .gridConnection(
                GridConnection.byFeeders(Cable.aluminium(240, 9), 33, 0)
                    .withExportLimitKw(exportLimitKw))
            .costs(COSTS)
            .budget(
                Budget.of(
                    BudgetLine.perWp("Construction", 0.20),
                    BudgetLine.perWac("Substation and line", 0.12)))
            .opex(Opex.perKwp(11))
            .degradation(Degradation.linear(0.0045))
            .ageing(Ageing.OF_ENERGY)
            .market(Market.of(prices(weather.site())))
            .lifeYears(20)
            .list(
                Variable.BATTERY_POWER_KW,
                DoubleStream.of(0, 0.25, 0.5, 0.75, 1)
                    .map(share -> share * exportLimitKw)
                    .toArray())
            .battery(BATTERY)
            .list(Variable.BATTERY_HOURS, 1, 2, 3, 4, 5, 6, 7, 8)
            .discountRate(0.07);
    DesignAids.stringLengths(MODULE, INVERTER, limits.at(weather)).stream()
        .max(Integer::compare)
        .ifPresent(longest -> study.pin(Variable.STRING_LENGTH, longest));
    return study;
  }
}
