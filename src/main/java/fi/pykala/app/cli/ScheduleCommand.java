package fi.pykala.app.cli;

import fi.pykala.design.Checker;
import fi.pykala.design.Schedule;
import fi.pykala.render.ScheduleOutput;
import fi.pykala.render.Tabular;

/** pykala schedule. */
final class ScheduleCommand extends TabularAction {
  @Override
  Tabular tables(Checker checker, Terminal terminal) {
    return new ScheduleOutput(Schedule.of(checker.check(files(), problems)));
  }
}
