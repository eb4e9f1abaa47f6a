@import fi.pykala.render.report.Report
@param Report report
@param String title
@if(!report.header("logo").isEmpty())
<img class="logo" alt="" src="${report.header("logo")}">
@endif
<h1>${title}</h1>
<table class="block">
  <tr><th>${report.say("report.project")}</th><td><b>${report.header("project")}</b></td><th>${report.say("report.drawing")}</th><td>${report.header("drawing")}</td></tr>
  @for(var pair : java.util.List.of(java.util.List.of("client", "job"), java.util.List.of("firm", "revision"), java.util.List.of("author", "checker")))
  <tr>
    @for(String key : pair)
    <th>${report.say("report." + key)}</th><td>${report.header(key)}</td>
    @endfor
  </tr>
  @endfor
  <tr class="signature"><th>${report.say("report.signed")}</th><td></td><th>${report.say("report.checked")}</th><td></td></tr>
  <tr><th>${report.say("report.date")}</th><td>${report.header("date")}</td><th>${report.say("column.verdict")}</th><td class="verdict ${report.run().status().code()}">${report.verdict(report.run().status())}</td></tr>
  <tr><th>${report.say("report.program")}</th><td>Pykälä ${fi.pykala.base.text.Catalogue.version()}</td><th>${report.say("report.rules")}</th><td>${report.run().book().fingerprint()}</td></tr>
</table>
@if(report.run().changedRules().isPresent())
<p class="alert">${report.in(report.run().changedRules().get())}</p>
@endif
@if(report.medium() == Report.Medium.PDF)
@for(var warning : fi.pykala.render.report.PdfFonts.warning(report.run()).stream().toList())
<p class="alert">${report.in(warning)}</p>
@endfor
@endif
@for(var notice : report.run().notices())
@if(notice instanceof fi.pykala.result.Omission)
<p class="alert">${report.in(notice)}</p>
@endif
@endfor
!{var basis = new fi.pykala.render.report.Basis(report); var revisions = basis.revisions();}
@if(!revisions.isEmpty())
<h3>${report.say("report.revisions")}</h3>
@template.rows(report, revisions)
@endif
