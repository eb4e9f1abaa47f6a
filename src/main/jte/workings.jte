@import fi.pykala.result.Workings
@import fi.pykala.render.report.Report
@param Report report
@param fi.pykala.render.report.DetailPage page
!{var workings = page.workings();}
<table class="steps brief">
  <colgroup><col style="width:31%"><col></colgroup>
  @if(!workings.cells().isEmpty())
  <tr class="heading"><th colspan="2">${report.say("report.tabled")}</th></tr>
  @endif
  @for(var cells : workings.cells())
  <tr><td class="source">@template.cite(report, cells.get(0), report.in(cells.get(0).source()))</td><td>$unsafe{report.values(cells)}</td></tr>
  @endfor
  @for(var section : workings.sections().stream().filter(each -> each.lines().stream().anyMatch(page::isWritten)).toList())
  <tr class="heading"><th colspan="2">@template.cite(report, section.lines().get(0).get(0), section.clause().brief(report.lang())) <span class="aside">$unsafe{report.typeset(section.summary())}</span></th></tr>
  !{String before = "";}
  @for(var line : section.lines().stream().filter(page::isWritten).toList())
  !{var step = line.get(0);}
  !{String since = step.since(report.lang());}
  <tr class="${step.finding() == null ? "step" : "step check"}">
    <td class="what">$unsafe{report.typeset(fi.pykala.base.text.Text.join("; ", line.stream().map(each -> each.label()).toList()))}@if(!step.citation().equation().isEmpty()) (${step.citation().equation()})@endif</td>
    <td class="math">
      $unsafe{Workings.isValue(step) ? report.values(line) : report.math(step)}
      @if(step.finding() != null)
      <span class="verdict ${step.finding().status().code()}">${report.verdict(step.finding().status())}</span>
      @elseif(Double.isNaN(step.value()))
      ${report.say("step.absent")}
      @endif
      @if(!since.isEmpty() && !since.equals(before))
      <span class="aside since">$unsafe{report.since(since)}</span>
      @endif
    </td>
  </tr>
  !{before = since;}
  @endfor
  @endfor
</table>
@if(!workings.skipped().isEmpty())
<p class="aside">${report.say("report.skipped", fi.pykala.base.text.Text.join("; ", workings.skipped().stream().map(each -> each.label()).toList()))}</p>
@endif
