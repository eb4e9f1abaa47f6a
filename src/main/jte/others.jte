@import fi.pykala.base.text.Text
@import fi.pykala.render.report.Report
@param Report report
@param fi.pykala.render.report.Cover.Entry entry
!{var governing = entry.line().result();}
<h3 class="part">${report.say("report.others", entry.name())}</h3>
<table class="list summary small">
  <thead><tr>
    <th style="width:12%">${report.say("column.detail")}</th><th style="width:30%">${report.say("column.differs", governing.id())}</th><th>${report.say("column.governing")}</th>
    <th style="width:11%">${report.say("column.utilisation")}</th><th style="width:12%">${report.say("column.verdict")}</th><th style="width:9%">${report.say("column.notes")}</th>
  </tr></thead>
  @for(var line : entry.others())
  !{var result = line.result(); String note = result.detail().node().get("note").text();}
  <tr>
    <td><b>${report.in(lang -> result.id())}</b>${report.changeMark(java.util.List.of(result))} <span class="aside">${report.marks(result, false)}</span></td>
    <td class="aside">$unsafe{report.typeset(Text.join("; ", fi.pykala.input.Inputs.beside(governing.detail(), result.detail())))}@if(!note.isEmpty())<div>${report.in(lang -> note)}</div>@endif</td>
    <td>${report.governing(result)} $unsafe{line.figures()}</td>
    <td>@template.bar(report, result.utilisation())</td>
    <td class="verdict ${result.status().code()}">${report.verdict(result.status())}</td>
    <td class="aside">@if(!line.letters().isEmpty())<span class="letters">⚠ ${String.join(", ", line.letters())}</span> @endif${line.notes()}</td>
  </tr>
  @endfor
</table>
