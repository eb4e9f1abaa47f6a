@import fi.pykala.render.report.Report
@param Report report
@param fi.pykala.render.report.DetailPage page
@param fi.pykala.render.report.Cover.Entry entry
<h2>${report.say("report.appendix", page.result().id())}</h2>
@template.trace(report, page)
