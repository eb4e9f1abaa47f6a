@import fi.pykala.render.report.Report
@param Report report
@param fi.pykala.render.report.DetailPage page
!{var members = page.members(); var effects = page.characteristic().effects();}
@if(!effects.isEmpty())
@template.typeset(report, effects)
@endif
@if(!members.isEmpty())
<h3>${report.say("report.members")}</h3>
@for(var member : members)
<p class="small"><b>${member.label()}:</b> $unsafe{member.values()}</p>
@endfor
@endif
