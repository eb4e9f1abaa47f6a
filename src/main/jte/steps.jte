@import fi.pykala.render.report.Report
@param Report report
@param fi.pykala.result.Calculation part
<table class="steps">
  @for(var step : part.steps())
  !{var finding = step.finding();}
  <tr class="${finding == null ? "step" : "step check"}">
    <td class="what">
      $unsafe{report.typeset(step.label())}
      <div class="source">@template.cite(report, step, report.in(step.source()))</div>
    </td>
    <td>
      @if(!step.because(report.lang()).isEmpty())
      <div class="aside">$unsafe{report.since(step.because(report.lang()))}</div>
      @endif
      <div class="math">$unsafe{report.math(step)} ${finding == null && Double.isNaN(step.value()) ? report.say("step.absent") : ""}</div>
      @if(finding != null)
      <div class="outcome">
        <span class="verdict ${finding.status().code()}">${report.verdict(finding.status())}</span>
        </div>
      @endif
      @if(step.message().isPresent())
      <div class="message">${report.in(step.message().get())}</div>
      @endif
    </td>
  </tr>
  @endfor
</table>
