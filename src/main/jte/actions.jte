@import fi.pykala.render.report.Report
@param Report report
@param fi.pykala.render.report.DetailPage page
!{var part = page.characteristic(); var table = part.table(); var governing = part.governing();}
@if(!table.isEmpty())
@template.typeset(report, table)
@endif
@if(!governing.isEmpty())
<p class="small"><b>${report.say("topic.COMBINATION")}:</b> ${governing}.</p>
@endif
