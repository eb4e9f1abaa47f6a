@import fi.pykala.render.report.Report
@param Report report
@param fi.pykala.render.report.DetailPage page
!{var result = page.result();}
<p class="result ${result.status().code()}">
  <span class="verdict ${result.status().code()}">${report.verdict(result.status())}</span>
  @if(!Double.isNaN(result.utilisation()))
  · ${report.say("column.utilisation")} <b>${report.utilisation(result.utilisation())}</b>
  @endif
  · ${report.governing(result)}
</p>
<div class="drawings">$unsafe{page.drawings()}</div>
<p class="aside">$unsafe{report.typeset(lang -> page.caption())}</p>
