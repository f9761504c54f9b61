package io.github.sunrow.examples;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.github.sunrow.core.PriceSeries;
import io.github.sunrow.core.Site;
import io.github.sunrow.gis.GisFiles;
import io.github.sunrow.optimizer.Study;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import picocli.CommandLine;

class AtacamaCaseTest {
  private static final List<String> FILES =
      List.of("report.html", "report.xlsx", "plan.geojson", "plan.kmz", "plan.dxf", "figures.csv");

  @TempDir Path folder;

  /** Runs the case, checks its files and the shape of what it prints, and returns that text. */
  private String run(String... options) {
    Path out = folder.resolve("out");
    Launch launch = launch(options);
    assertThat(launch.answerOnOneScreen(out)).startsWith("The highest NPV is");
    FILES.forEach(name -> assertThat(out.resolve(name)).isNotEmptyFile());
    return String.join(" ", launch.out().lines().toList());
  }

  private Launch launch(String... options) {
    return Launch.of(
        Stream.concat(
                Stream.of("atacama", "--out", folder.resolve("out").toString()), Stream.of(options))
            .toArray(String[]::new));
  }

  /** A folder with a file for each month of 2023, in which North is always 55 and South 90. */
  private String flatPrices() throws IOException {
    Path prices = Files.createDirectory(folder.resolve("prices"));
    for (int month = 1; month <= 12; month++) {
      StringBuilder text = new StringBuilder("time,North [USD/MWh],South [USD/MWh]\n");
      LocalDateTime first = LocalDateTime.of(2023, month, 1, 0, 0);
      for (int hour = 0; hour < 24 * first.toLocalDate().lengthOfMonth(); hour++) {
        text.append(first.plusHours(hour)).append(",55,90\n");
      }
      Files.writeString(prices.resolve(month + ".csv"), text);
    }
    return prices.toString();
  }

  /** About 6 ha. */
  private String parcelAt(double latitudeDeg, double longitudeDeg) throws IOException {
    String ring =
        "[[%2$s, %1$s], [%4$s, %1$s], [%4$s, %3$s], [%2$s, %3$s], [%2$s, %1$s]]"
            .formatted(latitudeDeg, longitudeDeg, latitudeDeg + 0.002, longitudeDeg + 0.003);
    return Files.writeString(
            folder.resolve("mine.geojson"),
            "{\"type\": \"Polygon\", \"coordinates\": [" + ring + "]}")
        .toString();
  }

  private String report() throws IOException {
    return Files.readString(folder.resolve("out/report.html"));
  }

  @Test
  void itsOwnParcelNeedsNoFile() throws IOException {
    assertThat(run())
        .contains("The parcel, the equipment, the costs and the market's prices are made up.")
        .containsPattern("A battery of \\S+ MW and \\S+ MWh adds \\d");
    assertThat(report())
        .contains(
            "id=\"site-plan\"",
            "Contours, every",
            "prices are made up",
            "Energy balance of year 1");
    assertThat(folder.resolve("out/tables/dispatch.csv")).isNotEmptyFile();
    assertThat(Files.readAllLines(folder.resolve("out/tables/runners-up.csv")))
        .map(row -> row.substring(row.indexOf(',')))
        .doesNotHaveDuplicates();
    // The shoelace formula gives the plot 396,500 m², and its exclusion 9,900 m².
    assertThat(GisFiles.readParcel(folder.resolve("out/plan.geojson")).areaM2())
        .isCloseTo(396_500 - 9_900, withinPercentage(0.01));
  }

  @Test
  void aParcelWithoutWeatherGetsTheCasesMeansAndIsToldSo() throws IOException {
    InputOptions inputs =
        CommandLine.populateCommand(new InputOptions(), "--parcel", parcelAt(46.25, 6.13));
    StringWriter printed = new StringWriter();
    Screen screen = new Screen(new PrintWriter(printed), false);
    AtacamaCase.Setup setup = AtacamaCase.prepare(new CaseRun(inputs, folder, screen, null));
    assertThat(String.join(" ", printed.toString().lines().toList()))
        .contains("at 46.25", "taken as level", "this case's monthly means");
    assertThat(setup.notes()).anyMatch(note -> note.contains("overstate the energy"));
    assertThat(setup.study().weather().site().latitudeDeg()).isCloseTo(46.251, within(0.001));
    assertThat(setup.study().weather().site().longitudeDeg()).isCloseTo(6.1315, within(0.001));
  }

  @Test
  void theUsersTerrainWeatherAndPricesAreUsed() throws IOException {
    Path survey =
        Files.writeString(
            folder.resolve("survey.csv"),
            "lon,lat,z\n-57.91,-31.31,40\n-57.89,-31.31,90\n-57.89,-31.29,95\n-57.91,-31.29,50\n");
    assertThat(
            run(
                "--parcel",
                parcelAt(-31.3, -57.9),
                "--terrain",
                survey.toString(),
                "--weather",
                SampleFiles.writeAYearAndADay(folder).toString(),
                "--whole-years",
                "--prices",
                flatPrices(),
                "--price-series",
                "South",
                "--price-zone",
                "-03:00"))
        .contains("from 2021-01-01 to 2021-12-31", "taken as USD", "No battery pays")
        .doesNotContain("taken as level", "synthetic", "prices are made up");
    assertThat(report()).contains("longer.csv", "Contours, every", "90.00");

    Launch elsewhere = launch("--terrain", survey.toString());
    assertThat(elsewhere.exitCode()).isEqualTo(1);
    assertThat(elsewhere.err()).hasLineCount(1).contains("does not cover the parcel");
  }

  @Test
  void pricesThatCannotBeReadForCertainNameTheOptionThatSettlesIt() throws IOException {
    String prices = flatPrices();
    assertThat(launch("--prices", prices, "--price-zone", "UTC").err())
        .hasLineCount(1)
        .contains("North", "South", "--price-series NAME");
    assertThat(launch("--prices", prices, "--price-series", "North").err())
        .hasLineCount(1)
        .contains("--price-zone ZONE");
  }

  @ParameterizedTest
  @ValueSource(doubles = {-69, 0, 135})
  void madeUpPricesAreCheapAtTheSolarNoonOfAnyLongitude(double longitudeDeg) {
    PriceSeries prices = Atacama.prices(Site.of(-23, longitudeDeg).withUtcOffsetHours(0));
    int noon = 12 - (int) Math.round(longitudeDeg / 15);
    for (int day = 0; day < 364; day++) {
      assertThat(prices.pricePerMwh(24 * day + noon).orElseThrow())
          .isLessThan(prices.pricePerMwh(24 * day + noon + 8).orElseThrow() / 2);
    }
  }

  @Test
  void madeUpPricesAreCheapWhenTheWeathersSunIsHigh() {
    Study study = Atacama.study(Atacama.parcel(), Atacama.weather(Site.of(-23, 15))).build();
    double[] prices = study.terms().market().orElseThrow().hourlyPricesPerMwh(1, 8760);
    assertThat(prices[12]).isLessThan(prices[20] / 2);
  }

  @ParameterizedTest
  @ValueSource(doubles = {-55, 0, 35, 60, 70})
  void theClimateCanBeMovedToAnyLatitude(double latitudeDeg) {
    // Above the atmosphere a year has about 3,650 kWh/m² at the equator and 1,720 at 70°.
    assertThat(Atacama.weather(Site.of(latitudeDeg, 10)).annualGhiKwhPerM2())
        .isBetween(0.65 * 1720, 0.8 * 3650);
  }

  @Test
  void longTextIsWrappedAndThenCut() {
    assertThat(Wrapping.of("word ".repeat(16) + "x".repeat(200), "- ", 3).lines())
        .containsExactly(
            "- " + "word ".repeat(15).strip(), "  word", "  " + "x".repeat(75) + "...");
  }
}
