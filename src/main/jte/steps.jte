@import fi.pykala.report.Report
@param Report report
@param fi.pykala.result.Calculation part
<table class="steps">
  @for(var step : part.steps())
  !{var finding = step.finding();}
  <tr class="${finding == null ? "step" : "step check"}">
    <td class="what">
      ${report.in(step.label())}
      <div class="source">
        @if(report.medium() == Report.Medium.WORKBENCH)
        <button type="button" class="clause" data-clause="${step.rule().citation().guide()} ${step.rule().citation().clause()}" data-rule="${step.rule().name()}">${report.in(step.source())}</button>
        @else
        <span title="${step.rule().name()}">${report.in(step.source())}</span>
        @endif
      </div>
    </td>
    <td>
      @if(!step.because(report.lang()).isEmpty())
      <div class="aside">$unsafe{report.since(step)}</div>
      @endif
      <div class="math">$unsafe{report.math(step)} ${finding == null && Double.isNaN(step.value()) ? report.say("step.absent") : ""}</div>
      @if(finding != null)
      <div class="outcome">
        <span class="verdict ${finding.status().code()}">${report.verdict(finding.status())}</span>
        @if(!Double.isNaN(step.value()))
        @template.bar(report, step.value())
        @endif
      </div>
      @endif
      @if(step.message().isPresent())
      <div class="message">${report.in(step.message().get())}</div>
      @endif
    </td>
  </tr>
  @endfor
</table>
