package io.github.sunrow.gis;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.github.sunrow.core.Azimuth;
import io.github.sunrow.core.Bench;
import io.github.sunrow.core.Block;
import io.github.sunrow.core.Cable;
import io.github.sunrow.core.Cabling;
import io.github.sunrow.core.Derating;
import io.github.sunrow.core.DiodeParameters;
import io.github.sunrow.core.EfficiencyCurve;
import io.github.sunrow.core.GridConnection;
import io.github.sunrow.core.IamProfile;
import io.github.sunrow.core.Inverter;
import io.github.sunrow.core.Mounting;
import io.github.sunrow.core.MvCircuit;
import io.github.sunrow.core.PlanPoint;
import io.github.sunrow.core.Plant;
import io.github.sunrow.core.PvModule;
import io.github.sunrow.core.Site;
import io.github.sunrow.core.SitePlan;
import io.github.sunrow.core.SubPark;
import io.github.sunrow.core.Weather;
import io.github.sunrow.core.fixtures.UruguayEquipment;
import io.github.sunrow.io.InputFileException;
import io.github.sunrow.layout.Outline;
import io.github.sunrow.layout.Parcel;
import io.github.sunrow.layout.Simulator;
import io.github.sunrow.layout.Siting;
import io.github.sunrow.layout.SitingRules;
import io.github.sunrow.layout.Terrain;
import io.github.sunrow.layout.Wiring;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.lang.reflect.Modifier;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A plan's GeoJSON opens whole. The file plan-v1.geojson is never written again. */
class StoredPlanTest {
  private static final Site PLACE = Site.of(-27, -69);

  private static final PvModule MODULE =
      UruguayEquipment.MODULE.toBuilder()
          .name("Módulo \"A\"")
          .bifaciality(0.7)
          .maxSystemVoltageV(1500)
          .diodeParameters(
              DiodeParameters.builder()
                  .seriesResistanceOhm(0.25)
                  .shuntResistanceOhm(400)
                  .darkShuntResistanceOhm(1600)
                  .shuntExponent(5)
                  .ideality(1.02)
                  .idealityPerK(-4e-4)
                  .bandGapEv(1.12)
                  .recombinationV(0.01)
                  .builtInVoltagePerCellV(0.8)
                  .build())
          .iamProfile(IamProfile.of(new double[] {0, 60, 90}, new double[] {1, 0.95, 0}))
          .warnings(List.of("Made up."))
          .build();

  private static final Inverter INVERTER =
      UruguayEquipment.INVERTER.toBuilder()
          .name("String 50")
          .acPowerKw(50)
          .efficiencyCurves(List.of(curve(900, 0.98), curve(1200, 0.97)))
          .mpptCount(2)
          .maxDcCurrentA(120)
          .maxDcAcRatio(1.8)
          .thresholdW(40)
          .nightUseW(2)
          .derating(Derating.of(new double[] {25, 50}, new double[] {1.1, 0.9}))
          .warnings(List.of("Made up too."))
          .build();

  /** Every optional value is given. */
  private static final SubPark DETAILED =
      SubPark.builder()
          .bench(Bench.landscape(MODULE, 2, 15).withGapM(0.02))
          .block(Block.of(30).inU())
          .columns(2)
          .rows(3)
          .pitchM(6)
          .centerHeightM(1.6)
          .mounting(
              Mounting.tracker(55)
                  .withSlopeAwareBacktracking()
                  .withAxisAzimuth(Azimuth.fromNorth(10)))
          .inverter(INVERTER)
          .cabling(
              Cabling.forStringInverters(
                  Cable.copper(6, 0.75).flexible(),
                  Cable.aluminium(95, 3).withAmpacityA(180).withResistanceAt20COhmPerKm(0.33),
                  800))
          .build();

  private static final GridConnection GRID =
      GridConnection.byFeeders(Cable.aluminium(50, 4), 23, 150)
          .withExportLimitKw(90)
          .withImportLimitKw(5);

  private static final Siting SITING =
      Siting.of(
          Parcel.builder()
              .name("Ñandú")
              .addPlot(
                  Outline.ofOffsetsM(PLACE, 0, 0, 110, 0, 110, 100, 0, 100)
                      .withHoles(Outline.ofOffsetsM(PLACE, 3, 3, 6, 3, 6, 6)))
              .addExclusion(Outline.ofOffsetsM(PLACE, 95, 90, 120, 90, 120, 120, 95, 120))
              .addCorridor(Outline.ofOffsetsM(PLACE, -5, 0, -5, 100))
              .build()
              .withTerrain(
                  Terrain.ofGrid(
                      PLACE,
                      60,
                      new double[][] {
                        {0, 0, 1, 5, 2},
                        {0, 0, 3, 4, 7},
                        {0, 0, 0, 2, 1},
                        {0, 0, 0, 0, 0},
                        {0, 0, 0, 0, 0}
                      })),
          SitingRules.standard().withFencedLandOnly(true));

  private static final String STORED = resource();

  @TempDir Path folder;

  private static EfficiencyCurve curve(double volts, double best) {
    return EfficiencyCurve.of(new double[] {0.1, 1}, new double[] {0.9, best})
        .withDcVoltageV(volts);
  }

  private static String resource() {
    try (InputStream in = StoredPlanTest.class.getResourceAsStream("plan-v1.geojson")) {
      return new String(in.readAllBytes(), UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static SitePlan read(String text) {
    return GisFiles.readSitePlan(new ByteArrayInputStream(text.getBytes(UTF_8)), "plan.geojson");
  }

  private static Simulator simulator() {
    int hours = 24 * 3;
    double[] ghi = new double[hours];
    Arrays.setAll(ghi, hour -> Math.max(0, -950 * Math.cos(Math.PI * (hour + 0.5) / 12)));
    double[] air = new double[hours];
    Arrays.fill(air, 20);
    return Simulator.builder()
        .weather(
            Weather.builder()
                .site(PLACE)
                .start(Instant.parse("2021-01-01T05:00:00Z"))
                .step(Duration.ofHours(1))
                .ghiWPerM2(ghi)
                .airTemperatureC(air)
                .build())
        .build();
  }

  @Test
  void aPlanComesBackEqualWithItsPlacesToAMillimetre() {
    SubPark plain =
        SubPark.builder()
            .bench(Bench.portrait(UruguayEquipment.MODULE, 1, 30))
            .block(Block.of(30))
            .columns(4)
            .rows(5)
            .pitchM(5)
            .mounting(Mounting.fixed(20, Azimuth.fromEquator(-12.3)))
            .inverter(UruguayEquipment.INVERTER)
            .cabling(Cabling.lossAtStc(0.01))
            .build();
    Cabling central = Cabling.of(Cable.copper(4, 0.5), Cable.copper(70, 9));
    Simulator simulator = simulator();
    for (SitePlan plan :
        List.of(
            SITING.plan(DETAILED, GRID),
            SITING.plan(plain, GridConnection.direct()),
            SITING.plan(
                plain.toBuilder().mounting(Mounting.eastWest(10)).cabling(central).build(), GRID),
            SITING.plan(plain.toBuilder().mounting(Mounting.tracker(60)).build(), GRID, 100),
            SITING.plan(
                plain.toBuilder().mounting(Mounting.tracker(45).withoutBacktracking()).build(),
                GRID))) {
      GisFiles.writeGeoJson(plan, folder.resolve("plan.geojson"));
      SitePlan again = GisFiles.readSitePlan(folder.resolve("plan.geojson"));

      assertThat(again.origin().name()).isEqualTo("Ñandú");
      assertThat(again.subPark()).isEqualTo(plan.subPark());
      assertThat(again.landUseM2()).containsExactlyEntriesOf(plan.landUseM2());
      assertThat(again)
          .usingRecursiveComparison()
          .withEqualsForType((a, b) -> a.distanceM(b) < 0.001, PlanPoint.class)
          .isEqualTo(plan);
      assertThat(simulator.simulate(Plant.of(again)).energyKwh())
          .isPositive()
          .isEqualTo(simulator.simulate(Plant.of(plan)).energyKwh());
      assertThat(Wiring.of(Plant.of(again)).cost()).isEqualTo(Wiring.of(Plant.of(plan)).cost());
      assertThat(again.landM2()).isEqualTo(plan.landM2());
    }
  }

  /** A new value of one of these needs a member in the file, and a place in {@link #DETAILED}. */
  @Test
  void theFileHasAMemberForEveryValueOfTheDesign() {
    Map<Class<?>, Integer> known =
        Map.of(
            SubPark.class,
            11,
            PvModule.class,
            19,
            DiodeParameters.class,
            9,
            Inverter.class,
            13,
            Mounting.Tracker.class,
            5,
            Cable.class,
            7,
            Cabling.class,
            4,
            GridConnection.class,
            5,
            Bench.class,
            5);
    known.forEach(
        (type, count) ->
            assertThat(type.getDeclaredMethods())
                .as("%s", type)
                .filteredOn(
                    method ->
                        Modifier.isAbstract(method.getModifiers())
                            && !method.getName().matches("toBuilder|message"))
                .hasSize(count));
  }

  @Test
  void aFileOfVersionOneOpens() {
    SitePlan plan = read(STORED);

    assertThat(plan.subPark()).isEqualTo(DETAILED);
    assertThat(plan.gridConnection()).isEqualTo(GRID);
    assertThat(Plant.of(plan).dcPowerKwp()).isEqualTo(117);
    assertThat(plan.landM2()).isCloseTo(5429.355, within(0.001));
    assertThat(plan.takeOff().mvCableM()).isCloseTo(822.521, within(0.001));
    assertThat(plan.landUseM2().values().stream().mapToDouble(m2 -> m2).sum())
        .isCloseTo(110 * 100 - 4.5, within(0.001));
    assertThat(plan.boundary().get(0).holes()).hasSize(1);
    assertThat(plan.benches()).hasSize(12);
    assertThat(plan.benches().get(0).slopeAcross()).isEqualTo(0.03306679151908454);
    assertThat(plan.mvCircuits()).extracting(MvCircuit::toSubPark).containsExactly(0, 1);
    assertThat(plan.stations().get(0).center().distanceM(plan.stations().get(1).center()))
        .isCloseTo(Math.hypot(24, 19), within(0.002));
    assertThat(simulator().simulate(Plant.of(plan)).energyKwh()).isPositive();
  }

  @Test
  void theOrderOfMembersAndWhatALaterReleaseAddsDoNotMatter() {
    int features = STORED.indexOf("\"features\"");
    String reordered =
        "{"
            + STORED.substring(features, STORED.lastIndexOf('}'))
            + ","
            + STORED.substring(1, STORED.lastIndexOf(',', features))
            + "}";
    String added =
        STORED
            .replace("\"version\":1", "\"version\":1,\"client\":[null,{}]")
            .replace("\"features\":[", "\"features\":[{\"properties\":{\"kind\":\"gate\"}},");

    assertThat(read(reordered)).isEqualTo(read(STORED)).isEqualTo(read(added));
  }

  @Test
  void aFileMayBeZipped() {
    byte[] zip =
        Samples.zip(Map.of("plan.geojson", STORED.getBytes(UTF_8), "read me.txt", new byte[1]));

    assertThat(GisFiles.readSitePlan(new ByteArrayInputStream(zip), "plan.zip"))
        .isEqualTo(read(STORED));
  }

  private static void assertRefused(String text, String reason) {
    assertThatThrownBy(() -> read(text))
        .isInstanceOf(InputFileException.class)
        .hasMessageContaining(reason);
  }

  @Test
  void aLaterOrDamagedFileIsRefused() {
    assertRefused(
        STORED.replace("\"version\":1", "\"version\":2"), "version 2, from a later Sunrow");
    assertRefused(STORED.replace("\"version\":1,", ""), "version is missing");
    assertRefused(STORED.substring(0, STORED.length() / 2), "not valid JSON");
    assertRefused(STORED + STORED, "more follows its end");
    assertRefused(STORED.replace("sunrow_plan", "other"), "GisFiles.readParcel");
    assertRefused(Samples.GEOJSON, "GisFiles.readParcel");
    assertRefused(
        STORED.replaceFirst(".*\"kind\":\"bench\".*\n", ""), "of the kind bench, but states");
    assertRefused(
        STORED.replaceFirst(".*\"kind\":\"road\".*\n", ""), "of the kind road, but states");
    assertRefused(
        STORED.replaceFirst("\"bench\",\"sub_park\":1", "\"bench\",\"sub_park\":2"),
        "strings in sub-park 1");
    assertRefused(STORED.replace("\"power_w\":325.0", "\"power_w\":330"), "kWp in sub-park 1");
    assertRefused(
        STORED.replace("\"pitch_m\":6.0", "\"pitch_m\":\"6\""),
        "pitch_m holds a value of the wrong type");
    assertRefused(STORED.replace("slope_aware", "clever"), "no backtracking is named \"clever\"");
  }

  @Property(seed = "16", tries = 200)
  void whateverIsDoneToAFileItIsReadOrRefused(@ForAll long seed) {
    byte[] damaged = DamagedFilesTest.mutated(STORED.getBytes(UTF_8), new Random(seed));
    DamagedFilesTest.assertReadOrRefused(
        () -> GisFiles.readSitePlan(new ByteArrayInputStream(damaged), "plan"));
  }
}
