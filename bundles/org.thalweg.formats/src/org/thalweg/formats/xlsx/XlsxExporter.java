package org.thalweg.formats.xlsx;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.dhatim.fastexcel.Workbook;
import org.eclipse.core.runtime.SubMonitor;
import org.thalweg.formats.ExportRequest;
import org.thalweg.formats.Exporter;
import org.thalweg.formats.schedule.BillOfQuantities;
import org.thalweg.formats.schedule.CheckedPlan;
import org.thalweg.formats.schedule.CrossingSchedule;
import org.thalweg.formats.schedule.DesignBasis;
import org.thalweg.formats.schedule.DesignSheet;
import org.thalweg.formats.schedule.ManholeSchedule;
import org.thalweg.formats.schedule.Schedule;
import org.thalweg.model.io.AtomicFile;
import org.thalweg.model.io.InputException;

/**
 * Writes the design sheet, the manhole schedule, the bill of quantities, the basis and the
 * findings.
 */
public final class XlsxExporter implements Exporter {
  @Override
  public List<Path> export(ExportRequest request) throws IOException, InputException {
    CheckedPlan plan = CheckedPlan.of(request.site(), request.alternative());
    List<Schedule> schedules =
        new ArrayList<>(List.of(DesignSheet.of(plan), ManholeSchedule.of(plan)));
    Optional.of(CrossingSchedule.of(plan))
        .filter(crossings -> !crossings.rows().isEmpty())
        .ifPresent(schedules::add);
    schedules.addAll(
        List.of(BillOfQuantities.of(plan), DesignBasis.of(plan), DesignBasis.findings(plan)));
    SubMonitor progress = SubMonitor.convert(request.monitor(), schedules.size());
    Path draft = Files.createTempFile("thalweg-", ".xlsx");
    try {
      List<String> ranges = new ArrayList<>();
      try (OutputStream stream = new BufferedOutputStream(Files.newOutputStream(draft));
          Workbook book = new Workbook(stream, "Thalweg", null)) {
        book.setGlobalDefaultFont(Tab.FONT, Tab.FONT_SIZE);
        for (Schedule schedule : schedules) {
          progress.split(1);
          Tab tab = new Tab(book.newWorksheet(schedule.title()), schedule);
          tab.write(plan);
          ranges.add(tab.range());
        }
      }
      AtomicFile.write(request.target(), stream -> UsedRanges.copy(draft, ranges, stream));
    } finally {
      Files.deleteIfExists(draft);
    }
    return files(request);
  }
}
