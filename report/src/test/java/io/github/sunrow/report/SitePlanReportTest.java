package io.github.sunrow.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.github.sunrow.core.Azimuth;
import io.github.sunrow.core.Bench;
import io.github.sunrow.core.Block;
import io.github.sunrow.core.GridConnection;
import io.github.sunrow.core.Mounting;
import io.github.sunrow.core.PlacedBench;
import io.github.sunrow.core.Plant;
import io.github.sunrow.core.SitePlan;
import io.github.sunrow.core.Slope;
import io.github.sunrow.core.SubPark;
import io.github.sunrow.core.TakeOff;
import io.github.sunrow.core.internal.Text;
import io.github.sunrow.layout.Parcel;
import io.github.sunrow.layout.Simulator;
import io.github.sunrow.layout.Siting;
import io.github.sunrow.layout.SitingRules;
import io.github.sunrow.layout.Terrain;
import io.github.sunrow.optimizer.Evaluation;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Element;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class SitePlanReportTest {
  private static final Evaluation DESIGN = Parcels.onRidge("Ñ", Mounting.fixed(20));
  private static final SitePlan PLAN = DESIGN.plant().sitePlan().orElseThrow();
  private static final Element PAGE = Jsoup.parse(Report.of(DESIGN).toHtml());

  /** The middle of a bench as the page draws it, in metres of the plan. */
  private record Drawn(double eastM, double northM, String tone) {}

  private static double[] numbers(String text) {
    return Pattern.compile("-?\\d+(\\.\\d+)?")
        .matcher(text)
        .results()
        .mapToDouble(number -> Double.parseDouble(number.group()))
        .toArray();
  }

  private static DoubleSummaryStatistics span(Element path, int axis) {
    double[] xy = numbers(path.attr("d"));
    return IntStream.range(0, xy.length / 2).mapToDouble(i -> xy[2 * i + axis]).summaryStatistics();
  }

  /** From the parcel's known width of 200 m. */
  private static double pxPerM(Element page) {
    DoubleSummaryStatistics x = span(page.selectFirst("#site-plan path.land"), 0);
    return (x.getMax() - x.getMin()) / 200;
  }

  /** Follows the paths and their dashes as SVG defines them, and places them by the boundary. */
  private static List<Drawn> benches(Element page, SitePlan plan, int colouring) {
    Element group = page.selectFirst("#site-plan .benches");
    double[] t = numbers(group.attr("transform"));
    double sin = t[2] * Math.sin(Math.toRadians(t[3]));
    double cos = t[2] * Math.cos(Math.toRadians(t[3]));
    double width = 10 * plan.subPark().bench().widthM();
    double[] dashes = numbers(group.attr("stroke-dasharray"));
    long perDash = Math.round(dashes[0] / width);
    double[] corner = numbers(page.selectFirst("#site-plan path.land").attr("d"));
    var first = plan.boundary().get(0).outline().get(0);
    double pxPerM = pxPerM(page);
    List<Drawn> drawn = new ArrayList<>();
    for (Element path : group.child(colouring).children()) {
      double[] moves = numbers(path.attr("d"));
      double x = 0;
      double y = 0;
      for (int i = 0; i < moves.length; i += 3) {
        x += moves[i];
        y += moves[i + 1];
        double along = width / 2;
        for (int n = 1;
            along < moves[i + 2];
            along += width + (n++ % perDash == 0 ? dashes[1] : 0)) {
          double atX = t[0] + cos * (x + along) - sin * y;
          double atY = t[1] + sin * (x + along) + cos * y;
          drawn.add(
              new Drawn(
                  first.eastM() + (atX - corner[0]) / pxPerM,
                  first.northM() - (atY - corner[1]) / pxPerM,
                  path.className()));
        }
        x += moves[i + 2];
      }
    }
    return drawn;
  }

  private static Drawn find(List<Drawn> drawn, PlacedBench bench) {
    List<Drawn> near =
        drawn.stream()
            .filter(
                d ->
                    Math.hypot(
                            d.eastM() - bench.center().eastM(),
                            d.northM() - bench.center().northM())
                        < 0.1)
            .toList();
    assertThat(near).as("%s", bench).hasSize(1);
    return near.get(0);
  }

  private static List<String> rows(String table) {
    return PAGE.select("[data-table=" + table + "] tbody tr").eachText();
  }

  private static Element page(Parcel parcel, SubPark typical) {
    SitePlan plan =
        Siting.of(parcel, SitingRules.standard()).plan(typical, GridConnection.direct());
    Simulator simulator = Simulator.builder().weather(Plants.weather(Plants.SOUTH, 48)).build();
    return Jsoup.parse(Report.of(simulator.simulate(Plant.of(plan))).toHtml());
  }

  static Stream<Mounting> mountings() {
    return Stream.of(
        Mounting.fixed(20, Azimuth.fromNorth(25)), Mounting.tracker(55), Mounting.eastWest(10));
  }

  @ParameterizedTest
  @MethodSource("mountings")
  void everyBenchIsDrawnOnceWhereItStands(Mounting mounting) {
    SubPark typical = Plants.park(mounting).build();
    Parcel parcel = Parcels.level("");
    SitePlan plan =
        Siting.of(parcel, SitingRules.standard()).plan(typical, GridConnection.direct());
    Element page = page(parcel, typical);
    for (int colouring = 0; colouring < 2; colouring++) {
      List<Drawn> drawn = benches(page, plan, colouring);
      assertThat(drawn).hasSameSizeAs(plan.benches());
      plan.benches().forEach(bench -> find(drawn, bench));
    }
    double sides = mounting instanceof Mounting.EastWest ? 2 : 1;
    assertThat(numbers(page.selectFirst(".benches").attr("style").replace("--", ""))[0])
        .isCloseTo(10 * typical.footprintM() / sides, within(0.01));
    assertThat(page.select("path.contour")).isEmpty();
  }

  @Test
  void theFirstPictureIsThePlanToScaleWithNorthAtTheTop() {
    Element figure = PAGE.selectFirst("figure");
    assertThat(figure.id()).isEqualTo("site-plan");
    assertThat(figure.select(".view > path").eachAttr("class"))
        .containsExactly(
            "land",
            "corridor",
            "exclusion",
            "contour",
            "fence",
            "road",
            "trench",
            "feeder",
            "pad",
            "connection");
    double pxPerM = pxPerM(PAGE);
    DoubleSummaryStatistics land = span(figure.selectFirst("path.land"), 1);
    assertThat((land.getMax() - land.getMin()) / pxPerM).isCloseTo(160, within(0.05));
    // The pond's northern edge is 100 m south of the parcel's.
    assertThat((span(figure.selectFirst("path.exclusion"), 1).getMin() - land.getMin()) / pxPerM)
        .isCloseTo(100, within(0.05));
    DoubleSummaryStatistics bar = span(figure.selectFirst(".margin .dimension"), 0);
    assertThat((bar.getMax() - bar.getMin()) / pxPerM)
        .isCloseTo(numbers(figure.selectFirst(".margin text").text())[0], within(0.05));
    assertThat(figure.select("text.number")).hasSameSizeAs(PLAN.stations());
  }

  @Test
  void contoursLieWhereTheGroundHasTheirHeight() {
    double ridgeY = span(PAGE.selectFirst("path.land"), 1).getMin() + 80 * pxPerM(PAGE);
    assertThat(PAGE.select("#site-plan li").eachText()).contains("Contours, every 0.5 m");
    assertThat(PAGE.select("text.height")).hasSizeGreaterThan(10);
    for (Element label : PAGE.select("text.height")) {
      double offM = Math.abs(numbers(label.attr("transform"))[1] - ridgeY) / pxPerM(PAGE);
      assertThat(108 - 0.06 * offM).isCloseTo(Double.parseDouble(label.text()), within(0.01));
    }
  }

  @Test
  void aSubParkHasOneColourAndTheSlopeTowardsTheEquatorYieldsMore() {
    List<Drawn> bySubPark = benches(PAGE, PLAN, 0);
    assertThat(PLAN.benches().stream().map(b -> b.subPark() + find(bySubPark, b).tone()).distinct())
        .hasSameSizeAs(PLAN.stations());
    List<Drawn> byYield = benches(PAGE, PLAN, 1);
    List<PlacedBench> inner =
        PLAN.benches().stream().filter(b -> b.hasRowInFront() && b.hasRowBehind()).toList();
    List<String> sunny =
        inner.stream()
            .filter(b -> b.slopeAcross() < -0.059)
            .map(b -> find(byYield, b).tone())
            .toList();
    List<String> shady =
        inner.stream()
            .filter(b -> b.slopeAcross() > 0.059)
            .map(b -> find(byYield, b).tone())
            .toList();
    assertThat(shady).isNotEmpty();
    assertThat(sunny).isNotEmpty().allMatch(a -> shady.stream().allMatch(b -> a.compareTo(b) > 0));
    double[] bands = numbers(PAGE.select("div[data-colouring=1] ul").text().replace(",", ""));
    assertThat(DESIGN.production().specificYieldKwhPerKwp())
        .isBetween(bands[0], bands[bands.length - 1]);
  }

  @Test
  void onLevelGroundBothEdgesOfATrackerFieldGainAlike() {
    Evaluation design =
        Parcels.study(Parcels.level(""))
            .evaluate(Plants.park(Mounting.tracker(55)).pitchM(5).build());
    SitePlan plan = design.plant().sitePlan().orElseThrow();
    List<Drawn> drawn = benches(Jsoup.parse(Report.of(design.production()).toHtml()), plan, 1);
    Map<List<Boolean>, String> tones = new HashMap<>();
    plan.benches()
        .forEach(
            b -> tones.put(List.of(b.hasRowInFront(), b.hasRowBehind()), find(drawn, b).tone()));
    assertThat(tones.get(List.of(true, false)))
        .isEqualTo(tones.get(List.of(false, true)))
        .isGreaterThan(tones.get(List.of(true, true)));
  }

  @Test
  void theLandAddsUpToTheParcel() {
    assertThat(rows("land-use")).contains("Exclusions 0.04 1.7").endsWith("Parcel 2.40 100.0");
    assertThat(
            PAGE.select("[data-table=land-use] tr:not(.strong) td:eq(2)").eachText().stream()
                .mapToDouble(Double::parseDouble)
                .sum())
        .isCloseTo(100, within(0.3));
  }

  @Test
  void everyCountIsThePlansAndNoneTheTypicalRectangles() {
    TakeOff all = PLAN.takeOff();
    assertThat(all.moduleCount()).isNotEqualTo(all.subParkCount() * PLAN.subPark().moduleCount());
    String modules = Text.fixed(all.moduleCount(), 0);
    assertThat(PAGE.select("main").text()).doesNotContain("Columns × rows", "Plan of a sub-park");
    assertThat(rows("design"))
        .contains("Benches " + all.benchCount(), "Inverter " + all.inverterCount() + " × I160");
    assertThat(rows("plant")).contains("Modules " + modules, "Strings " + all.stringCount());
    assertThat(rows("sub-parks")).hasSize(all.subParkCount() + 1);
    assertThat(PAGE.select("#single-line text").eachText())
        .contains(
            "Strings: " + all.stringCount() + " × 24 modules",
            "Transformers: " + all.subParkCount());
    assertThat(String.join("\n", rows("bill-of-materials")))
        .contains(
            "Modules M " + modules + " pcs",
            "Roads " + Text.fixed(all.roadM(), 0) + " m 50.00",
            Text.fixed(all.trenchM(), 0) + " m 12.00",
            "Fence " + Text.fixed(all.fenceM(), 0) + " m 35.00",
            "Land Parcel 24,000 m²");
  }

  @Test
  void theBillOfMaterialsAddsUpToTheDesignsInvestment() throws IOException {
    Report report = Report.of(DESIGN);
    Map<String, String> tables = report.toCsv();
    assertThat(tables).containsKeys("land-use.csv", "site-works.csv", "sub-parks.csv");
    String total = tables.get("bill-of-materials.csv").lines().reduce((a, b) -> b).orElseThrow();
    assertThat(Arrays.stream(numbers(total)).max().orElseThrow())
        .isCloseTo(DESIGN.appraisal().project().plantInvestment().total(), within(0.01));
    assertThat(new Book(report.toXlsx()).texts())
        .contains("Roads", "Trenches", "Fence", "Where the land went")
        .doesNotContain("Columns × rows");
  }

  @Test
  void aPlacedPlantIsNotMappedAmongIdealRectangles() {
    Evaluation elsewhere = Plants.study("M").build().evaluate(DESIGN.plant());
    assertThat(Report.of(elsewhere).toCsv())
        .containsKey("land-use.csv")
        .doesNotContainKey("sweep.csv");
  }

  @Test
  void aFarConnectionIsLeftOffTheDrawingAndSaidToBe() {
    Element page =
        page(
            Parcels.level("").withConnection(-31.345, -57.9),
            Plants.park(Mounting.fixed(20)).build());
    assertThat(pxPerM(page)).isGreaterThan(3);
    assertThat(page.select("#site-plan .note").text()).contains("off the drawing, 5.0 km");
  }

  @Test
  void sixtyThousandBenchesTakeUnderHalfAMegabyte() {
    SubPark typical =
        SubPark.builder()
            .bench(Bench.portrait(Plants.module("M"), 1, 24))
            .block(Block.of(24))
            .columns(12)
            .rows(50)
            .pitchM(5)
            .mounting(Mounting.tracker(55))
            .inverter(Plants.inverter(4000))
            .cabling(Plants.CENTRAL)
            .build();
    Element figure =
        page(Parcel.of(Parcels.outline(0, 0, 3200, 100, 3000, 2900, -100, 2600)), typical)
            .selectFirst("#site-plan");
    assertThat(numbers(figure.selectFirst("figcaption > .note").text().replace(",", ""))[0])
        .isGreaterThan(60_000);
    assertThat(figure.outerHtml().length()).isLessThan(500_000);
    assertThat(figure.getAllElements()).hasSizeLessThan(300);
  }

  @Test
  void theChartsScriptCarriesTheNoticesOfWhatItHolds() {
    assertThat(PAGE.selectFirst("script").data())
        .contains("ZRender, Copyright (c) 2013, Baidu", "d3, Copyright 2010-2016 Mike Bostock");
  }

  @Test
  void theHeightOfTheBenchesIsTheOneThatIsSimulated() {
    double[][] heightsM = {{50, 50, 50}, {100, 100, 100}, {150, 150, 150}};
    Parcel hillside = Parcels.level("Ñ").withTerrain(Terrain.ofGrid(Plants.SOUTH, 500, heightsM));
    SubPark level = Plants.park(Mounting.fixed(20)).build();
    Slope slope = Slope.of(Math.toDegrees(Math.atan(0.1)), Azimuth.fromNorth(0));
    double heightM = level.toBuilder().slope(slope).build().centerHeightM();
    assertThat(heightM).isGreaterThan(level.centerHeightM() + 0.1);
    assertThat(Jsoup.parse(Report.of(Parcels.study(hillside).evaluate(level)).toHtml()).text())
        .contains("Height of a bench's middle " + Text.fixed(heightM, 2));
  }

  @Test
  void noFenceIsDrawnRoundThePondSinceNoneIsPriced() {
    assertThat(PLAN.fences().get(0).holes()).hasSize(1);
    assertThat(PAGE.select("#site-plan path.fence").attr("d").split("M", -1)).hasSize(2);
  }
}
