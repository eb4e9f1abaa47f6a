@import fi.pykala.result.Remarks.Topic
@import fi.pykala.render.report.Report
@param Report report
@param fi.pykala.render.report.DetailPage page
@template.remarks(report, page.buildHeading(), page.build())
<div class="warnings">
@template.remarks(report, report.say("topic.WARNINGS"), page.own(Topic.WARNINGS))
</div>
@for(var topic : java.util.List.of(Topic.CONDITIONS, Topic.ASSUMPTIONS, Topic.READINGS))
!{var items = page.own(topic);}
@if(!items.isEmpty())
<p class="small"><b>${report.in(topic.title())}:</b> $unsafe{new fi.pykala.render.report.ClauseLinks(report).in(String.join(". ", items) + ".")}</p>
@endif
@endfor
!{var shared = page.shared();}
@if(!shared.isEmpty())
<p class="small">${report.say("report.shared", shared)}</p>
@endif
