@import fi.pykala.render.report.Report
@param Report report
@template.remarks(report, report.say("report.sources"), report.sources())
@template.remarks(report, report.say("topic.notChecked"), report.notChecked())
<p class="aside">${report.say("report.judgement")}</p>
