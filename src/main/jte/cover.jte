@import fi.pykala.render.report.Report
@param Report report
@param fi.pykala.render.report.Cover cover
@param int from
@param int to
@if(from == 0)
@template.title(report, report.say("report.title"))
@endif
<table class="list summary">
  <thead><tr>
    <th style="width:15%">${report.say("column.detail")}</th><th style="width:19%">${report.say("column.subject")}</th><th style="width:14%">${report.say("column.verdict")}</th>
    <th style="width:11%">${report.say("column.utilisation")}</th><th>${report.say("column.governing")}</th>
  </tr></thead>
  @for(var line : cover.lines().subList(from, to))
  !{var result = line.result();}
  <tr>
    <td><b>${report.in(lang -> result.id())}</b></td>
    <td>${report.subject(result)}</td>
    <td class="verdict ${result.status().code()}">${report.verdict(result.status())}${line.warned() ? " ⚠" : ""}</td>
    <td>@template.bar(report, result.utilisation())</td>
    <td>${report.governing(result)}<br>$unsafe{line.figures()}</td>
  </tr>
  @endfor
</table>
@if(to == cover.lines().size())
<p class="aside">${report.say(report.view().summary() ? "report.summaryOnly" : "report.warned")}</p>
@if(!cover.common().isEmpty())
<h3>${report.say("report.common")}</h3>
<ol class="common">
  @for(String remark : cover.common().keySet())
  <li>$unsafe{report.typeset(lang -> remark)}</li>
  @endfor
</ol>
@endif
@template.sources(report)
@endif
