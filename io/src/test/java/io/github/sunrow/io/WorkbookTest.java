package io.github.sunrow.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.sunrow.core.Site;
import io.github.sunrow.core.Weather;
import io.github.sunrow.finance.Budget;
import io.github.sunrow.io.internal.Row;
import io.github.sunrow.io.internal.Source;
import io.github.sunrow.io.internal.Table;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.List;
import org.junit.jupiter.api.Test;

class WorkbookTest {
  private static final String HEADER = "name|price|quantity";

  private static List<List<List<String>>> cells(MadeWorkbook book) throws IOException {
    return Source.of(book.stream(), "a.xlsx")
        .readSheets(List.of(), lines -> Table.of(lines).head().stream().map(Row::cells).toList());
  }

  private static Budget budget(MadeWorkbook book) throws IOException {
    return BudgetFiles.read(book.stream(), "a.xlsx");
  }

  private static Budget csv(String text) {
    return BudgetFiles.read(new ByteArrayInputStream(text.getBytes(StandardCharsets.UTF_8)), "a");
  }

  @Test
  void datesAndTimesAreWrittenOutInEverySheet() throws IOException {
    // Day 45,306 is 15 January 2024, and 1,462 days less from 1904.
    assertThat(
            cells(
                new MadeWorkbook()
                    .sheet("Jan", "d:45306|t:45306.041666666664|h:0.5|h:1")
                    .sheet("Empty")
                    .sheet("Feb", "t:45323|6\" pile|a, b")))
        .containsExactly(
            List.of(List.of("2024-01-15", "2024-01-15 01:00", "12:00", "24:00")),
            List.of(List.of("2024-02-01 00:00", "6\" pile", "a, b")));
    assertThat(cells(new MadeWorkbook().from1904().sheet("Mac", "d:43844")))
        .containsExactly(List.of(List.of("2024-01-15")));
  }

  @Test
  void aBudgetIsFoundBehindItsCoverWithItsFormulasAndPercentages() throws IOException {
    MadeWorkbook book =
        new MadeWorkbook()
            .sheet("Cover", "Salto, 50 MW")
            .sheet(".Old", HEADER, "Piles|1|1")
            .sheet(
                "Capex",
                "Budget",
                "",
                HEADER,
                "Piles|1.125|=6000*2=12000",
                "Fence|0.30000000000000004",
                "Fees|p:0.07");
    assertThat(budget(book))
        .isEqualTo(csv("name,price,quantity\nPiles,1.125,12000\nFence,0.3,\nFees,7 %,"));
  }

  @Test
  void aFaultNamesItsSheetAndRow() {
    assertThatThrownBy(
            () ->
                budget(
                    new MadeWorkbook()
                        .sheet("Cover", "x")
                        .sheet("Capex", "", HEADER, "", "Piles|45|=A1*2")))
        .hasMessageStartingWith("a.xlsx!Capex:4: The quantity is \"=A1*2\"");
  }

  @Test
  void ofTwoBudgetsOneMustBeNamedEvenIfTheOtherHasAFault() throws IOException {
    MadeWorkbook book =
        new MadeWorkbook().sheet("Low", HEADER, "Piles|40|2").sheet("High", HEADER, "Piles|dear|2");
    assertThatThrownBy(() -> budget(book)).hasMessageContaining("\"Low\" and \"High\"");
    assertThat(BudgetFiles.readSheet(book.stream(), "a", "low"))
        .isEqualTo(csv("name,price,quantity\nPiles,40,2"));
    assertThatThrownBy(() -> BudgetFiles.readSheet(book.stream(), "a", "Mid"))
        .hasMessageContaining("no sheet \"Mid\", but \"Low\", \"High\"");
  }

  @Test
  void weatherAndSeriesAreReadFromDateCells() throws IOException {
    MadeWorkbook book =
        new MadeWorkbook()
            .sheet("Notes", "made|up")
            .sheet(
                "Data",
                "period_end (UTC)|GHI|temperature",
                "t:45306.5|400|10",
                "t:45306.541666666664|420.125",
                "t:45306.583333333336|380|12");
    Weather weather = WeatherFiles.read(book.stream(), "a.xlsx", Site.of(40, -4));
    assertThat(weather.start(0)).isEqualTo(Instant.parse("2024-01-15T11:00:00Z"));
    assertThat(weather.ghiWPerM2(1)).isEqualTo(420.125);
    assertThat(weather.airTemperatureC(1)).isEqualTo(11);
    assertThat(weather.source()).startsWith("a.xlsx!Data");
    assertThat(SeriesFiles.read(book.stream(), "a.xlsx").names())
        .containsExactly("GHI", "temperature");
  }

  @Test
  void linesOfCsvInOneColumnAreSplit() throws IOException {
    assertThat(budget(new MadeWorkbook().sheet("Pasted", "name;price", "Piles;45,5")))
        .isEqualTo(csv("name,price\nPiles,45.5"));
  }

  @Test
  void theLimitsHold() {
    assertThatThrownBy(() -> budget(new MadeWorkbook().sheet("A", "x".repeat(70_000))))
        .hasMessageContaining("limit of 65,536");
    MadeWorkbook many = new MadeWorkbook();
    for (int i = 0; i < 1000; i++) {
      many.sheet("S" + i);
    }
    assertThatThrownBy(() -> budget(many)).hasMessageContaining("over 1000 files");
  }

  @Test
  void aDamagedWorkbookIsRefused() throws IOException {
    byte[] start = new MadeWorkbook().sheet("A", HEADER).stream().readNBytes(300);
    assertThatThrownBy(() -> BudgetFiles.read(new ByteArrayInputStream(start), "a"))
        .isInstanceOf(InputFileException.class)
        .hasMessageContaining("damaged");
    assertThatThrownBy(() -> budget(new MadeWorkbook().sheet("A", HEADER, "a < b|1")))
        .isInstanceOf(InputFileException.class)
        .hasMessageContaining("damaged");
  }

  @Test
  void oneSheetOfSeriesCanBeNamed() throws IOException {
    MadeWorkbook book =
        new MadeWorkbook()
            .sheet("Wind", "time|speed", "t:45306.5|7", "t:45306.75|8")
            .sheet("Sun", "time (UTC)|power", "t:45306.5|3", "t:45306.75|4")
            .sheet("Bare", "load", "5", "6");
    assertThat(
            SeriesFiles.read(book.stream(), "a.xlsx", SeriesOptions.defaults().withSheet("wind"))
                .values("speed"))
        .containsExactly(7, 8);
    assertThat(
            SeriesFiles.read(
                    book.stream(),
                    "a.xlsx",
                    SeriesOptions.defaults().withSheet("Sun").withZone(ZoneOffset.ofHours(-3)))
                .start(0))
        .isEqualTo("2024-01-15T09:00");
    LocalDateTime start = LocalDateTime.of(2024, 1, 1, 0, 0);
    SeriesOptions bare =
        SeriesOptions.defaults().withSheet("Bare").withSteps(start, Duration.ofHours(1));
    assertThatThrownBy(() -> bare.withZone(ZoneOffset.UTC)).hasMessageContaining("not both");
    assertThat(SeriesFiles.read(book.stream(), "a.xlsx", bare).values("load"))
        .containsExactly(5, 6);
  }

  @Test
  void aPercentSignInQuotesMakesAShareToo() throws IOException {
    assertThat(budget(new MadeWorkbook().sheet("Capex", HEADER, "Piles|100", "Fees|q:5")))
        .isEqualTo(csv("name,price\nPiles,100\nFees,5 %"));
  }

  @Test
  void albedoAndHumidityMayBePercentages() throws IOException {
    MadeWorkbook book =
        new MadeWorkbook()
            .sheet(
                "Data",
                "period_end (UTC)|GHI|albedo|RH",
                "t:45306.5|400|p:0.2|p:0.65",
                "t:45306.541666666664|420|q:25|q:70");
    Weather weather = WeatherFiles.read(book.stream(), "a.xlsx", Site.of(40, -4));
    assertThat(weather.albedo(0)).hasValue(0.2);
    assertThat(weather.albedo(1)).hasValue(0.25);
    assertThat(weather.relativeHumidity(0)).hasValue(0.65);
  }
}
