@import fi.pykala.result.Remarks
@param fi.pykala.report.Report report
@param fi.pykala.result.DetailResult result
!{var detail = result.calculation();}
!{var written = result.detail();}
!{var remarks = Remarks.of(result, detail, report.view().selection()).byTopic();}
!{var listed = report.listed(result, detail);}
!{var chart = report.chart(result, detail);}
<h2>${report.in(lang -> result.id())}: ${report.in(written.rules().kind().title())}, ${written.subject()}</h2>
@if(!written.node().get("note").isEmpty())
<p>${report.in(lang -> written.node().get("note").text())}</p>
@endif
<p class="result ${result.status().code()}">
  <span class="verdict ${result.status().code()}">${report.verdict(result.status())}</span>
  @if(!Double.isNaN(result.utilisation()))
  · ${report.say("column.utilisation")} <b>${report.utilisation(result.utilisation())}</b>
  @endif
  · ${report.governing(result)}
</p>
@for(var topic : java.util.List.of(Remarks.Topic.UNMET, Remarks.Topic.REQUIRED, Remarks.Topic.WARNINGS))
@template.remarks(report, topic.title(), remarks.getOrDefault(topic, java.util.List.of()))
@endfor
<div class="drawings">
  @for(String drawing : report.drawings(result, detail))
  <div class="drawing">$unsafe{drawing}</div>
  @endfor
</div>
@if(result.loads().size() > 1)
<p class="aside">${report.say("report.drawn", written.loads().id(result.governing()))}</p>
@endif
@if(report.medium() != fi.pykala.report.Report.Medium.WORKBENCH)
<h3>${report.say("report.inputs")}</h3>
<table class="list inputs">
  @for(var input : detail.inputs())
  @if(input.given() || input.read())
  <tr>
    <td>${report.in(input.field().label())}</td>
    <td>$unsafe{report.symbol(input.field())}</td>
    <td>${input.field().show(input.value(), report.lang())}</td>
    <td class="aside">${input.given() ? "" : report.say("input.assumed")}</td>
  </tr>
  @endif
  @endfor
</table>
@endif
@if(!listed.isEmpty())
<h3>${report.say("sheet.loads")}</h3>
<table class="list">
  <thead><tr>
    <th>${report.say("column.load")}</th><th>${report.say("column.actions")}</th><th>${report.say("column.verdict")}</th>
    <th>${report.say("column.utilisation")}</th><th>${report.say("column.governing")}</th>
  </tr></thead>
  @for(var load : listed)
  !{var outcome = result.loads().get(load.load());}
  <tr>
    <td>${report.in(lang -> load.id())}</td>
    <td>${report.actions(load)}</td>
    <td class="verdict ${outcome.status().code()}">${report.verdict(outcome.status())}</td>
    <td class="gauge">@template.bar(report, outcome.utilisation())</td>
    <td>${report.in(result.describe(outcome))}</td>
  </tr>
  @endfor
</table>
@if(listed.size() < result.loads().size())
<p class="aside">${report.say("report.someLoads", listed.size(), result.loads().size())}</p>
@endif
@endif
@if(!chart.isEmpty())
<div class="together">
<h3>${report.say("report.curve")}</h3>
<div class="drawing">$unsafe{chart}</div>
</div>
@endif
@if(!detail.steps().isEmpty())
<h3>${report.say("report.calculation")}</h3>
@template.steps(report, detail)
@endif
@for(var load : result.calculations(detail, report.view().selection().of(result)))
<h3>${report.in(lang -> report.say("text.load", load.id()))}</h3>
@template.steps(report, load)
@endfor
@for(var topic : java.util.List.of(Remarks.Topic.ASSUMPTIONS, Remarks.Topic.CONDITIONS, Remarks.Topic.READINGS))
@template.remarks(report, topic.title(), remarks.getOrDefault(topic, java.util.List.of()))
@endfor
@template.remarks(report, fi.pykala.text.Text.of("topic.notChecked"), written.rules().notChecked())
