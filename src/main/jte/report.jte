@import fi.pykala.report.Report
@import fi.pykala.result.DetailResult
@import fi.pykala.text.Catalogue
@param Report report
@param java.util.List<DetailResult> details
@param boolean first
@param boolean last
<!DOCTYPE html>
<html lang="${report.lang().code()}">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${report.say("report.title")} ${report.header("project")}</title>
$unsafe{"<style>" + report.style() + "</style>"}
</head>
<body class="report">
@if(first)
<h1>${report.say("report.title")}</h1>
<table class="block">
  <tr><th>${report.say("report.project")}</th><td><b>${report.header("project")}</b></td></tr>
  <tr><th>${report.say("report.author")}</th><td>${report.header("author")}</td></tr>
  <tr><th>${report.say("report.date")}</th><td>${report.header("date")}</td></tr>
  <tr><th>${report.say("report.program")}</th><td>Pykälä ${Catalogue.version()}</td></tr>
  <tr><th>${report.say("report.rules")}</th><td>${report.run().book().fingerprint()}</td></tr>
  <tr><th>${report.say("report.guides")}</th><td>
    @for(var work : report.run().works())
    <div><b>${work.name()}</b>: ${work.title()}. ${report.in(work.edition())}.</div>
    @endfor
  </td></tr>
  <tr><th>${report.say("column.verdict")}</th><td class="verdict ${report.run().status().code()}">${report.verdict(report.run().status())}</td></tr>
  <tr class="signature"><th>${report.say("report.signed")}</th><td></td></tr>
  <tr class="signature"><th>${report.say("report.checked")}</th><td></td></tr>
</table>
@if(report.run().changedRules().isPresent())
<p class="alert">${report.in(report.run().changedRules().get())}</p>
@endif
@for(var notice : report.run().notices())
<p class="aside">${report.in(notice)}</p>
@endfor
<h2>${report.say("sheet.summary")}</h2>
<table class="list">
  <thead><tr>
    <th>${report.say("column.detail")}</th><th>${report.say("column.subject")}</th><th>${report.say("column.verdict")}</th>
    <th>${report.say("column.utilisation")}</th><th>${report.say("column.governing")}</th>
  </tr></thead>
  @for(var result : report.run().details())
  <tr>
    <td><b>${report.in(lang -> result.id())}</b></td>
    <td>${report.in(result.detail().rules().kind().title())}, ${result.detail().subject()}</td>
    <td class="verdict ${result.status().code()}">${report.verdict(result.status())}</td>
    <td class="gauge">@template.bar(report, result.utilisation())</td>
    <td>${report.governing(result)}</td>
  </tr>
  @endfor
</table>
<p class="aside">${report.say("report.judgement")}</p>
@endif
@for(var result : details)
<div class="${first || result != details.get(0) ? "sheet" : "opening"}">
@template.detail(report, result)
</div>
@endfor
@if(last)
<p class="aside">${report.say("report.end")}</p>
@endif
</body>
</html>
