package io.github.sunrow.report;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.sunrow.finance.Project;
import java.io.IOException;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.jsoup.nodes.Element;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** What spreadsheets and other readers ask of the file, whatever its figures. */
class WorkbookFileTest {
  private static Book book;

  @BeforeAll
  static void write() throws IOException {
    book = WorkbookTest.book(WorkbookTest.PROJECTS.get("lender-net"));
  }

  @Test
  void everySheetStatesItsSize() {
    for (String name : List.of("Results", "Inputs", "Investment", "Cash flow")) {
      Element sheet = book.sheet(name);
      char lastColumn =
          sheet.select("c").eachAttr("r").stream()
              .map(cell -> cell.charAt(0))
              .max(Comparator.naturalOrder())
              .orElseThrow();
      assertThat(sheet.select("dimension").attr("ref"))
          .isEqualTo("A1:" + lastColumn + sheet.select("row").last().attr("r"));
    }
  }

  @Test
  void aWrongCountIsStoppedUnderATitle() {
    assertThat(book.sheet("Inputs").select("dataValidation"))
        .isNotEmpty()
        .allMatch(
            rule ->
                rule.attr("errorTitle").equals("Years") && rule.attr("errorStyle").equals("stop"));
  }

  @Test
  void coloursHaveEightDigits() {
    assertThat(book.xml("xl/styles.xml").select("[rgb]").eachAttr("rgb"))
        .isNotEmpty()
        .allMatch(rgb -> rgb.matches("FF[0-9A-F]{6}"));
  }

  @Test
  void aPercentSignIsNotRepeatedInTheUnit() {
    assertThat(book.rows("Inputs", false).get("Interest rate")).containsExactly(0.05, "a year");
    assertThat(book.texts()).noneMatch(text -> text.startsWith("%"));
  }

  @Test
  void onlyTheFirstDayAndTheLastTrialArePrinted() {
    List<String> areas =
        book.xml("xl/workbook.xml").select("definedName[name=_xlnm.Print_Area]").eachText();
    assertThat(areas)
        .contains("'Hours'!$A$4:$E$27")
        .anyMatch(area -> area.matches("'Break-even price'!\\$A\\$\\d{3}:.*"));
  }

  @Test
  void sumsOfAnyLengthStayWithinExcelsLimitOnAFormula() throws IOException {
    Project project = Projects.itemised(1200);
    Book itemised = WorkbookTest.book(project);
    assertThat(
            Arrays.stream(itemised.allFormulas().split("</f>"))
                .mapToInt(String::length)
                .max()
                .orElseThrow())
        .isLessThan(8192);
    WorkbookTest.assertAgrees("itemised", itemised, project.appraise());
  }
}
