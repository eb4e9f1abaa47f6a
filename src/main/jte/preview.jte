@import fi.pykala.render.report.Report
@param Report report
@param fi.pykala.render.report.DetailPage page
@template.outcome(report, page)
@template.checks(report, page)
@template.actions(report, page)
@template.members(report, page)
<details id="workings">
<summary>${page.heading()}</summary>
@template.workings(report, page)
<details id="trace">
<summary>${report.say("report.trace")}</summary>
@if(report.view().explain())
@template.trace(report, page)
@endif
</details>
</details>
@template.notes(report, page)
@template.remarks(report, report.say("topic.notChecked"), report.notChecked())
