package io.github.sunrow.io;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import io.github.sunrow.resource.Cycle;
import io.github.sunrow.resource.SeriesSet;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneId;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SeriesFilesTest {
  private static final LocalDateTime START = LocalDateTime.of(2020, 3, 14, 22, 0);
  private static final String SIMSEE =
      """
      2\tNSeries
      2020\t3\t14\t22\t0\t0\t// fecha
      1\t// período
      3\tNPuntos
      8760\tPuntos por ciclo
      \twind\tD
      1\t0.5\t10
      2\t-1111111\t11
      3\t0.25\t12
      """;

  private static SeriesSet read(String text) {
    return SeriesFiles.read(new ByteArrayInputStream(text.getBytes(UTF_8)), "s.txt");
  }

  private static SeriesSet readUndated(String text) {
    return SeriesFiles.read(
        new ByteArrayInputStream(text.getBytes(UTF_8)), "s.txt", START, Duration.ofHours(1));
  }

  private static void assertIsTheSample(SeriesSet series) {
    assertThat(series.names()).containsExactly("wind", "D");
    assertThat(series.start(0)).isEqualTo(START);
    assertThat(series.step()).isEqualTo(Duration.ofHours(1));
    assertThat(series.value("wind", 0)).hasValue(0.5);
    assertThat(series.value("wind", 1)).isEmpty();
    assertThat(series.value("wind", 2)).hasValue(0.25);
    assertThat(series.values("D")).containsExactly(10, 11, 12);
    assertThat(series.cycle()).isEqualTo(Cycle.year());
    assertThat(series.warnings()).contains("Missing values are kept as gaps: 1 in wind.");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        "0\t// Grupos Polares\n 1.0E+0000\n\n",
        "1\t// Grupos Polares\n 3.0\n2\t0\t1\n\n"
      })
  void simseesVersion2MayListPolarGroups(String groups) {
    assertIsTheSample(
        read(
            "VERSION_FORMATO_SERIES:\t2\n"
                + SIMSEE
                    .replace("ciclo\n", "ciclo\nxx\n" + groups)
                    .replace("-1111111", "-99999999")
                    .replace("0.25", " 2.50000000000000E-0001")));
  }

  private static void assertRefused(ThrowingCallable reading, String... parts) {
    assertThatExceptionOfType(InputFileException.class)
        .isThrownBy(reading)
        .withMessageContainingAll(parts);
  }

  @Test
  void readsBothVersionsOfSimseesFormatHoweverSaved() {
    String versioned = "VERSION_FORMATO_SERIES 1\n" + SIMSEE.replace("ciclo\n", "ciclo\nyx\n");
    assertIsTheSample(read(SIMSEE));
    assertIsTheSample(read(versioned));
    assertIsTheSample(read(versioned.replace('\t', ' ')));
    assertIsTheSample(read(SIMSEE.replace('\t', ';').replace('.', ',').replace("\n", ";;\r\n")));
    assertIsTheSample(SeriesFiles.read(new ByteArrayInputStream(SIMSEE.getBytes(ISO_8859_1)), "s"));
  }

  @Test
  void aYearThatIsNotWholeDaysBecomesTheCalendars() {
    SeriesSet series = read(SIMSEE.replace("8760", "8365"));
    assertThat(series.cycle()).isEqualTo(Cycle.year());
    assertThat(series.warnings().get(0)).contains("8,365", "smear the night", "8,760");
    assertThat(read(SIMSEE.replace("8760", "24")).cycle()).isEqualTo(Cycle.ofSteps(24));
    assertThat(read(SIMSEE.replace("1\t// per", "0.167\t// per")).step()).hasMinutes(10);
  }

  @Test
  void refusesADamagedSimseeFileAtItsLine() {
    assertRefused(() -> read(SIMSEE.replace("3\tNPuntos", "4\tNPuntos")), "s.txt:4:", "has 3 rows");
    assertRefused(
        () -> read(SIMSEE.replace("2\t-1111111\t11\n", "")), ":8:", "Row 3 follows row 1");
    assertRefused(() -> read(SIMSEE.replace("0.25\t12", "0.2")), ":9:", "2 values");
    assertRefused(() -> read(SIMSEE.replace("0.25", "calm")), ":9:", "wind is \"calm\"");
    assertRefused(() -> read(SIMSEE.replace("2\tNSeries", "3\tNSeries")), ":6:", "3 series");
    assertRefused(() -> read(SIMSEE.replace("\t3\t14", "\t2\t30")), ":2:", "does not exist");
    assertRefused(() -> read("VERSION_FORMATO_SERIES 7\n" + SIMSEE), ":1:", "version");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "time,wind,D\n2020-03-14T22:00,0.5,10\n2020-03-14T23:00,,11\n2020-03-15T00:00,0.25,12",
        "Datos\nFecha;Hora;wind;D\n;;pu;MW\n14/03/2020;22:00;0,5;10\n14/03/2020;23:00;#N/A;11\n15/03/2020;0:00;0,25;12",
        "Year,Month,Day,Hour,wind,D\n2020,3,14,22,.5,10\n2020,3,14,23,-9999,11\n2020,3,15,0,.25,12",
        "period_end,wind,D\n2020-03-14T23:00,.5,10\n2020-03-15T00:00,-99,11\n2020-03-15T01:00,.25,12",
        "period_start,period_end,wind,D\n2020-03-14T22:00,2020-03-14T23:00,.5,10\n2020-03-14T23:00,2020-03-15T00:00,-999.9,11\n2020-03-15T00:00,2020-03-15T01:00,.25,12",
        "date,hour,wind,D\n2020-03-14,23,.5,10\n2020-03-14,24,NaN,11\n2020-03-15,1,.25,12",
        ",wind,D,site\n2020-03-14 22:00-05:00,.5,10,a\n2020-03-15 00:00-04:00,NA,11,a\n2020-03-15 01:00-04:00,.25,12,a"
      })
  void readsDatedTables(String text) {
    assertIsTheSample(read(text));
  }

  @Test
  void aHeadingInUtcIsWarnedOf() {
    assertThat(read("time (UTC),x\n2020-01-01 00:00,1\n2020-01-01 01:00,2").warnings())
        .containsExactly("UTC is taken as local standard time.");
  }

  @Test
  void missingRowsOfADatedTableAreGaps() {
    SeriesSet series = read("year,month,day,flow\n2020,1,1,5\n2020,1,2,6\n2020,1,3,7\n2020,1,6,8");
    assertThat(series.step()).hasDays(1);
    assertThat(series.gapCount("flow")).isEqualTo(2);
    assertThat(series.value("flow", 5)).hasValue(8);
  }

  @Test
  void aSeriesThatIsOftenFarBelowZeroKeepsMinus999() {
    assertThat(readUndated("export\n-850\n-999\n20").values("export"))
        .containsExactly(-850, -999, 20);
  }

  @Test
  void refusesTimesThatAreNotEvenSteps() {
    String start = "time,x\n2020-01-01 00:00,1\n2020-01-01 01:00,1\n2020-01-01 02:00,1\n";
    assertRefused(() -> read(start + "2020-01-01 02:00,1"), ":5:", "must rise");
    assertRefused(() -> read(start + "2020-01-01 03:20,1"), ":5:", "off the steps of 60 min");
    assertRefused(
        () -> read(start.replace(",x", ",x,x").replace(",1", ",1,1")), ":1:", "Two columns");
  }

  @Test
  void aSpreadsheetsErrorIsNotSkippedAsAComment() {
    assertIsTheSample(readUndated("wind,D\n0.5,10\n# checked\n#N/A,11\n0.25,12\n"));
    assertRefused(() -> readUndated("wind,D\n0.5,10\n#DIV/0!,11\n"), ":3:", "wind is \"#DIV/0!\"");
  }

  @Test
  void aTableWithoutDatesNeedsAStartAndAStep() {
    String text = "wind,D\n0.5,10\n,11\n0.25,12\n";
    assertIsTheSample(readUndated(text));
    assertRefused(() -> read(text), "a start and a step");
    assertRefused(() -> readUndated(SIMSEE), "states its own times");
    assertRefused(() -> readUndated("x\n1\n\n3\n"), ":3:", "Write NaN");
  }

  @Test
  void anIntervalGivesItsStartAndAHeadingItsSummerTime() {
    String text =
        """
        "MTU (CET/CEST)","Day-ahead Price [EUR/MWh]","Currency","BZN|XX"
        "15.01.2024 00:00 - 15.01.2024 01:00","50.25","EUR"
        "15.01.2024 01:00 - 15.01.2024 02:00","51.25","EUR"
        """;
    assertThat(read(text).names()).containsExactly("Day-ahead Price [EUR/MWh]");
    assertThat(read(text).values("Day-ahead Price [EUR/MWh]")).containsExactly(50.25, 51.25);
    assertThat(read(text).start(0)).isEqualTo("2024-01-15T00:00");
    assertThat(read(text.replace(".01.", ".07.")).start(0)).isEqualTo("2024-07-14T23:00");
    assertThat(readUndated(text).warnings()).anyMatch(warning -> warning.contains("own times"));
  }

  @Test
  void aSettlementDateIsAnEnd() {
    SeriesSet series =
        read(
            "REGION,SETTLEMENTDATE,RRP\nXX1,2024/01/15 00:05:00,65.5\nXX1,2024/01/15 00:10:00,70.5");
    assertThat(series.start(0)).isEqualTo("2024-01-15T00:00");
    assertThat(series.step()).hasMinutes(5);
    assertThat(series.values("RRP")).containsExactly(65.5, 70.5);
  }

  @Test
  void columnsWithoutAHeaderAreNamedByTheirPlace() {
    assertThat(readUndated("41.5\n39.25\n-2.5\n38\n").values("column 1"))
        .containsExactly(41.5, 39.25, -2.5, 38);
  }

  @Test
  void rowsWithUnreadableTimesAreNotAdvisedAStartAndAStep() {
    assertThatExceptionOfType(InputFileException.class)
        .isThrownBy(() -> read("when,x\nW03-1 00:00,1\nW03-1 01:00,2"))
        .withMessageContaining("Write its times as")
        .withMessageNotContaining("a start and a step");
  }

  @Test
  void aFolderOfMonthsIsJoinedInStandardTimeWithOrWithoutItsZone(@TempDir Path folder)
      throws IOException {
    ZoneId zone = ZoneId.of("America/Chicago");
    String[] months = new String[12];
    for (int hour = 0; hour < 8760; hour++) {
      LocalDateTime shown =
          LocalDateTime.ofInstant(
              Instant.parse("2023-01-01T06:00:00Z").plusSeconds(3600L * hour), zone);
      int month = shown.getMonthValue() - 1;
      months[month] =
          (months[month] == null ? "time,n" : months[month]) + "\n" + shown + "," + hour;
    }
    for (int month = 0; month < 12; month++) {
      Files.writeString(folder.resolve(month + ".csv"), months[month]);
    }
    for (SeriesSet series :
        new SeriesSet[] {
          SeriesFiles.read(folder),
          SeriesFiles.read(folder, SeriesOptions.defaults().withZone(zone))
        }) {
      assertThat(series.start(0)).isEqualTo("2023-01-01T00:00");
      assertThat(series.values("n")).hasSize(8760).isSorted().doesNotHaveDuplicates();
    }
    assertThat(SeriesFiles.read(folder).warnings())
        .singleElement()
        .asString()
        .contains("daylight saving");
    assertRefused(
        () -> SeriesFiles.read(folder.resolve("10.csv")),
        "give their zone with SeriesOptions.withZone");
    Files.writeString(folder.resolve("12.csv"), "time,m\n2024-01-01T00:00,1");
    assertRefused(() -> SeriesFiles.read(folder), "12.csv: Its series are [m]");
  }

  @Test
  void timesInUtcAreMovedToTheStandardTimeOfAGivenZone() {
    var text =
        new ByteArrayInputStream(
            "time,x\n2020-07-01T00:00Z,1\n2020-07-01T01:00Z,2".getBytes(UTF_8));
    assertThat(
            SeriesFiles.read(
                    text, "s", SeriesOptions.defaults().withZone(ZoneId.of("Europe/Madrid")))
                .start(0))
        .isEqualTo("2020-07-01T01:00");
  }

  @Test
  void aLongRunOfLongerStepsIsRepeatedOverTheShortOnes() {
    StringBuilder text = new StringBuilder("time,x");
    for (int minute = 0; minute < 3000; minute += minute < 1500 ? 60 : 30) {
      text.append('\n').append(START.plusMinutes(minute)).append(',').append(minute);
    }
    SeriesSet series = read(text.toString());
    assertThat(series.step()).hasMinutes(30);
    assertThat(series.values("x")).hasSize(100).startsWith(0, 0, 60, 60).endsWith(2940, 2970);
    assertThat(series.warnings()).singleElement().asString().contains("30 or 60 min");
  }

  @Test
  void aSimseeFileThatLacksItsFlagsIsToldSo() {
    String text =
        "VERSION_FORMATO_SERIES: 2\n1\tNSeries\n2012\t7\t1\t0\t0\t0\n1\t// h\n2\tNPuntos\n"
            + "1\tPuntos por ciclo\n\tA\n1\t1.5\n2\t2.5\n";
    assertRefused(() -> SeriesFiles.read(MadeWeather.stream(text), "a"), "x and y flags");
  }
}
