@import fi.pykala.render.report.Report
@param Report report
@param fi.pykala.design.compare.Comparer.Compared compared
@template.title(report, report.say("compare.title"))
@template.rows(report, fi.pykala.render.CompareOutput.summary(compared, report.lang()))
@template.sources(report)
