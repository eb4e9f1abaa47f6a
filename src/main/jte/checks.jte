@import fi.pykala.render.report.Report
@param Report report
@param fi.pykala.render.report.DetailPage page
<table class="list checks">
  <thead><tr>
    <th style="width:25%">${report.say("column.check")}</th><th>${report.say("column.action")}</th><th>${report.say("column.resistance")}</th>
    <th style="width:11%">${report.say("column.utilisation")}</th><th style="width:3%"></th><th style="width:21%">${report.say("column.clauseNumber")}</th>
  </tr></thead>
  @for(var row : page.checks())
  <tr>
    <td>$unsafe{report.typeset(row.name())}</td>
    <td>$unsafe{report.typeset(row.action())}@if(row.isBareRatio())<div class="aside">$unsafe{report.typeset(row.meaning())}</div>@endif</td>
    <td>$unsafe{report.typeset(row.resistance())}</td>
    <td>@template.bar(report, row.step().value())</td>
    <td class="verdict ${row.status().code()}" title="${report.in(row.status().text())}">${report.verdict(row.status()).substring(0, 1)}</td>
    <td class="source">@template.cite(report, row.step(), report.in(row.step().citation().with(row.step().citation().equation(), "", "")))</td>
  </tr>
  @endfor
</table>
!{var met = page.alsoMet();}
@if(!met.isEmpty())
<p class="aside">${report.say("report.alsoMet")} $unsafe{met}.</p>
@endif
<div class="message">
@template.remarks(report, report.say("topic.UNMET"), page.own(fi.pykala.result.Remarks.Topic.UNMET))
</div>
@template.remarks(report, report.say("topic.PLACES"), page.own(fi.pykala.result.Remarks.Topic.PLACES))
