@import fi.pykala.report.Report
@param Report report
@param fi.pykala.compare.Comparer.Compared compared
@template.title(report, report.say("compare.title"))
@template.rows(report, fi.pykala.compare.CompareOutput.summary(compared, report.lang()))
@template.sources(report)
