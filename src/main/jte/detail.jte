@import fi.pykala.render.report.Report
@param Report report
@param fi.pykala.render.report.DetailPage page
@param fi.pykala.render.report.Cover.Entry entry
!{var result = page.result();}
!{var inputs = page.inputs();}
!{var listed = page.listed();}
!{int half = (inputs.size() + 1) / 2;}
<div class="sheet" id="entry-${entry.index()}">
@if(report.medium() == Report.Medium.HTML)
<p class="aside">${report.job()}</p>
@endif
<h2>${page.title()}: ${report.subject(result)}${report.changeMark(java.util.List.of(result))} <span class="aside">${page.marks()}</span></h2>
@if(!report.change(result).isEmpty())
<p class="changed">Δ ${report.change(result)}</p>
@endif
@if(!result.detail().node().get("note").isEmpty())
<p>${report.in(lang -> result.detail().node().get("note").text())}</p>
@endif
@template.outcome(report, page)
<h3>${report.say("report.inputs")} <span class="aside">${page.assumes() ? report.say("report.assumed") : ""}</span></h3>
<table class="list inputs">
  @for(int row = 0; row < half; row++)
  <tr>
    @for(int i = row; i < 2 * half; i += half)
    <td class="what" style="width:21%">${i < inputs.size() ? inputs.get(i).label() : ""}</td><td>$unsafe{i < inputs.size() ? inputs.get(i).values() : ""}</td>
    @endfor
  </tr>
  @endfor
</table>
@template.actions(report, page)
@if(!listed.isEmpty())
<table class="list loads">
  <thead><tr>
    <th style="width:18%">${report.say("column.load")}</th><th>${report.say("column.actions")}</th>
    <th style="width:11%">${report.say("column.utilisation")}</th><th style="width:14%">${report.say("column.verdict")}</th>
  </tr></thead>
  @for(var load : listed)
  !{var outcome = result.loads().get(load.load());}
  <tr class="${listed.size() > 1 && load.load() == result.governing() ? "check" : "other"}">
    <td>${report.in(lang -> load.id())}</td>
    <td>$unsafe{page.actions(load)}</td>
    <td>${report.utilisation(outcome.utilisation())}</td>
    <td class="verdict ${outcome.status().code()}">${report.verdict(outcome.status())}</td>
  </tr>
  @endfor
</table>
@if(listed.size() < result.loads().size())
<p class="aside">${report.say("report.someLoads", listed.size(), result.loads().size(), page.unmet())}</p>
@endif
@endif
@template.checks(report, page)
@template.members(report, page)
<h3 class="part">${page.heading()}</h3>
@template.workings(report, page)
@template.notes(report, page)
@if(!entry.others().isEmpty())
@template.others(report, entry)
@endif
@if(report.view().explain() && report.medium() == Report.Medium.HTML)
<details class="trace">
<summary>${report.say("report.trace")}</summary>
@template.trace(report, page)
</details>
@endif
</div>
