@import fi.pykala.render.report.Report
@param Report report
@param fi.pykala.render.report.DetailPage page
!{var chart = page.chart();}
@if(!chart.isEmpty())
<h3>${report.say("report.curve")}</h3>
<div class="drawings">$unsafe{chart}</div>
@endif
@for(var part : page.trace().entrySet())
<h3>${part.getKey()}</h3>
@template.steps(report, part.getValue())
@endfor
