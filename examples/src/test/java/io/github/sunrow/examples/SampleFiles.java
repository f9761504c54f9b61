package io.github.sunrow.examples;

import io.github.sunrow.core.Weather;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.time.OffsetDateTime;
import java.util.Locale;

/** The files that the manual's snippets may read: the Uruguay case's weather and equipment. */
final class SampleFiles {
  private static final String EPW_HEADER =
      """
      LOCATION,Salto,-,URY,Synthetic,0,-31.3,-57.9,-3.0,0
      DESIGN CONDITIONS,0
      TYPICAL/EXTREME PERIODS,0
      GROUND TEMPERATURES,0
      HOLIDAYS/DAYLIGHT SAVINGS,No,0,0,0
      COMMENTS 1,Generated from monthly means
      COMMENTS 2,
      DATA PERIODS,1,1,Data,Sunday,1/1,12/31
      """;
  private static final String EPW_ROW =
      "%d,%d,%d,%d,60,?,%.1f,99.9,999,999999,9999,9999,9999,%.0f,%.0f,%.0f,999999,999999,999999,"
          + "9999,999,%.1f,99,99,9999,99999,9,999999999,999,0.999,999,99,999,999,99\n";
  private static final String PAN =
      """
      PVObject_=pvModule
        PVObject_Commercial=pvCommercial
          Manufacturer=Sample
          Model=Poly 325
          Width=1.048
          Height=1.765
        End of PVObject pvCommercial
        Technol=mtSiPoly
        NCelS=60
        NCelP=2
        SubModuleLayout=slTwinHalfCells
        PNom=325
        Isc=10.74
        Voc=39.0
        Imp=10.16
        Vmp=32.0
        muISC=5.05
        muVocSpec=-104.9
        muPmpReq=-0.352
        VMaxIEC=1500
      End of PVObject pvModule
      """;
  private static final String OND =
      """
      PVObject_=pvGInverter
        PVObject_Commercial=pvCommercial
          Manufacturer=Sample
          Model=Central 1 MW
        End of PVObject pvCommercial
        Converter=TConverter
          PNomConv=1000
          VMppMin=800
          VMPPMax=1350
          VAbsMax=1500
          IMaxDC=1600
          EfficMax=98.4
          EfficEuro=98.0
        End of TConverter
      End of PVObject pvGInverter
      """;
  private static final String EPW = epw(Climates.salto());

  private SampleFiles() {}

  static void writeTo(Path folder) throws IOException {
    Files.writeString(folder.resolve("salto.epw"), EPW);
    Files.writeString(folder.resolve("module.PAN"), PAN);
    Files.writeString(folder.resolve("inverter.OND"), OND);
  }

  /** A table of the same weather from 1 January 2021 to 1 January 2022, both whole. */
  static Path writeAYearAndADay(Path folder) throws IOException {
    Weather year = Climates.salto();
    StringBuilder text =
        new StringBuilder(
            "Latitude: -31.3\nLongitude: -57.9\nperiod_start,GHI,DNI,DHI,Temperature\n");
    OffsetDateTime first = OffsetDateTime.parse("2021-01-01T00:00-03:00");
    for (int hour = 0; hour < 8760 + 24; hour++) {
      int i = hour % 8760;
      text.append(
          String.format(
              Locale.ROOT,
              "%s,%.0f,%.0f,%.0f,%.1f\n",
              first.plusHours(hour),
              year.ghiWPerM2(i),
              year.dniWPerM2(i),
              year.dhiWPerM2(i),
              year.airTemperatureC(i)));
    }
    return Files.writeString(folder.resolve("longer.csv"), text);
  }

  private static String epw(Weather year) {
    StringBuilder text = new StringBuilder(EPW_HEADER);
    for (int i = 0; i < year.stepCount(); i++) {
      LocalDateTime time = year.localMiddle(i);
      text.append(
          String.format(
              Locale.ROOT,
              EPW_ROW,
              time.getYear(),
              time.getMonthValue(),
              time.getDayOfMonth(),
              time.getHour() + 1,
              year.airTemperatureC(i),
              year.ghiWPerM2(i),
              year.dniWPerM2(i),
              year.dhiWPerM2(i),
              year.windSpeedMPerS(i)));
    }
    return text.toString();
  }
}
