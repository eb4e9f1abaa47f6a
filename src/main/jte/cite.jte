@import fi.pykala.render.report.Report
@param Report report
@param fi.pykala.result.Step step
@param String text
@if(report.medium() == Report.Medium.WORKBENCH)
<button type="button" class="clause" data-clause="${step.rule().citation().guide()} ${step.rule().citation().clause()}" data-rule="${step.rule().name()}">${text}</button>
@else
${text}
@endif
