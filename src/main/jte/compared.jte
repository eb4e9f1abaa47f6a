@import fi.pykala.render.report.Report
@param Report report
@param fi.pykala.design.compare.Comparer.Compared compared
@template.title(report, report.say("compare.title"))
<h2>${report.say("sheet.summary")}</h2>
@template.rows(report, fi.pykala.render.CompareOutput.summary(compared, report.lang()))
@template.basis(report)
