@import fi.pykala.render.report.Report
@param Report report
!{var basis = new fi.pykala.render.report.Basis(report);}
<h2>${report.say("basis.title")}</h2>
@for(String paragraph : basis.paragraphs("basis"))
<p>${paragraph}</p>
@endfor
<table class="list">
  <tr><td style="width:22%">${report.say("basis.class")}</td><td>${basis.consequence()}</td></tr>
  <tr><td>${report.say("basis.standards")}</td><td>@for(String source : report.sources())<div>${source}</div>@endfor</td></tr>
  @if(!basis.loads().isEmpty())
  <tr><td>${report.say("basis.loads")}</td><td>@for(String line : basis.loads())<div>${line}</div>@endfor</td></tr>
  @endif
</table>
@if(!basis.reading().isEmpty())
<h3>${report.say("basis.reading")}</h3>
@for(String line : basis.reading())
<p class="aside">${line}</p>
@endfor
@endif
<div class="small">
@template.remarks(report, report.say("topic.notChecked"), report.notChecked())
</div>
<p class="aside">${report.say("report.judgement")}</p>
