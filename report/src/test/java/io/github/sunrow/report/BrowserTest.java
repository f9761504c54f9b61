package io.github.sunrow.report;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.sunrow.core.Mounting;
import io.github.sunrow.finance.Project;
import io.github.sunrow.optimizer.Study;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jsoup.Jsoup;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class BrowserTest {
  @Test
  void everyPictureIsDrawnWithNoErrorOrOverlap(@TempDir Path folder) throws Exception {
    Program browser = Program.named("chromium", "chromium-browser", "google-chrome");
    Map<String, Report> reports = Plants.layouts();
    Report everything = Plants.everything(Plants.AWKWARD);
    reports.put("everything", everything);
    reports.put("spanish", everything.withLanguage(Language.SPANISH));
    Study study = Plants.study("M").build();
    reports.put("tracking", Report.of(study.evaluate(Plants.park(Mounting.tracker(55)).build())));
    reports.put("cramped", Report.of(study.evaluate(Plants.park(Mounting.eastWest(10)).build())));
    Report placed = Report.of(Parcels.onRidge(Plants.AWKWARD, Mounting.tracker(55)));
    reports.put("placed", placed.withLanguage(Language.SPANISH));
    reports.put("battery", Report.of(BatteryReportTest.inAMarket()).withLanguage(Language.SPANISH));
    Map<String, Project> projects = new Projects(1).all();
    Stream.of("costs", "sculpted", "unpriced", "one-year", "hourly")
        .forEach(name -> reports.put(name, Report.of(projects.get(name).appraise())));
    StringBuilder frames =
        new StringBuilder(
            "<!DOCTYPE html><meta charset='utf-8'><pre></pre><script src='inspect.js'></script>");
    reports.forEach(
        (name, report) -> {
          report.writeHtml(folder.resolve(name + ".html"));
          frames.append("<iframe width='1000' src='" + name + ".html'></iframe>");
        });
    Files.copy(
        Path.of(BrowserTest.class.getResource("inspect.js").toURI()), folder.resolve("inspect.js"));
    Path host = Files.writeString(folder.resolve("frames.html"), frames);

    List<String> arguments =
        new ArrayList<>(
            List.of(
                "--headless",
                "--disable-gpu",
                "--disable-quic",
                "--no-first-run",
                "--disable-background-networking",
                "--disable-component-update",
                "--disable-sync",
                "--allow-file-access-from-files",
                "--enable-logging=stderr",
                "--user-data-dir=" + folder.resolve("profile"),
                "--dump-dom",
                host.toUri().toString()));
    if ("root".equals(System.getProperty("user.name"))) {
      arguments.add(0, "--no-sandbox");
    }
    browser.run(folder, arguments);

    assertThat(
            Files.readAllLines(folder.resolve("err.txt")).stream()
                .filter(line -> line.contains(":CONSOLE")))
        .isEmpty();
    String findings = Jsoup.parse(folder.resolve("out.txt").toFile(), "UTF-8").select("pre").text();
    assertThat(findings)
        .contains(
            "two-axis.html: 5 pictures",
            "everything.html: 13 pictures",
            "hourly.html: 1 pictures",
            "placed.html: 7 pictures",
            "spanish.html on a phone: 13 pictures",
            "placed.html on a phone: 7 pictures")
        .doesNotContain("FAULT");
  }
}
